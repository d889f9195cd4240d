package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadSourcesTest {
    private static final Pattern VALUE = Pattern.compile("\"[^\"\n]*\"|\\d+");
    private static final List<String> ODD_VALUES =
            List.of("\"\"", "0", "\"-1\"", "\"1e99\"", "\"NaN\"", "null", "[]", "\"%s\"", "\"route\"");

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1250, false"})
    void readsAFileHoweverItWasSaved(String charset, boolean marked) throws Exception {
        String source = Imports.fixture("brod-2.railml");
        String saved = (marked ? "\uFEFF" : "") + " \r\n" + source.replace("\n", "\r\n");
        assertEquals(
                Imports.of(source).station().infrastructure(),
                Imports.of(saved.getBytes(charset)).station().infrastructure());
    }

    @Test
    void followsADeclaredCodePage() throws Exception {
        Imports.of(Imports.changed("brod-2.railml", "UTF-8", "ISO-8859-2").getBytes("ISO-8859-2"))
                .has("line Žďár");
    }

    @Test
    void readsNoEntityAndNoOtherFile(@TempDir Path folder) throws Exception {
        Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY name 'Leaked'>");
        String declared = "<!DOCTYPE railml [<!ENTITY name SYSTEM '" + other.toUri() + "'>]><railml ";
        assertTrue(Imports.refusal(Imports.changed("brod-2.railml", "<railml ", declared))
                .startsWith("3: The file uses XML entities"));
        String external = "<!DOCTYPE railml SYSTEM '" + other.toUri() + "'><railml ";
        assertTrue(Imports.refusal(Imports.changed("brod-2.railml", "<railml ", external, "Ves", "&name;"))
                .contains("entit"));
    }

    @Test
    void saysWhatIsWrongAndWhere() throws Exception {
        Map<String, String> messages = Map.of(
                "<html/>",
                "not railML",
                "<railml><timetable/></railml>",
                "no track layout",
                "{\"type\": \"FeatureCollection\"}",
                "no track_sections",
                "{\"a\": 1,\n]",
                "2: This is not well-formed JSON",
                "\n\n<railml>\n<a></railml>",
                "4: This is not well-formed XML",
                "<a>".repeat(10_000),
                "64 levels",
                "{\"a\":" + "[".repeat(10_000),
                "64 levels",
                Imports.changed("brod-2.railml", "pos=\"290\"", "pos=\"290,5\""),
                "26: The pos of signal sL is \"290,5\"",
                Imports.changed("brod-2.railml", "id=\"c6\" ref=\"c5\"", "id=\"c6\" ref=\"c1\""),
                "joined twice");
        messages.forEach((text, message) -> assertTrue(Imports.refusal(text).contains(message), Imports.refusal(text)));
    }

    /** Whatever is done to a source, it is refused with a place, or gives a layout without errors. */
    @ParameterizedTest
    @ValueSource(strings = {"brod-2.railml", "kriz-3.xml", "vidlice.json", "export"})
    void survivesMutations(String name) throws Exception {
        String source = name.equals("export")
                ? RailmlExport.of(Imports.of(Imports.fixture("kriz-3.xml")).station())
                : Imports.fixture(name);
        int imported = 0;
        for (int seed = 0; seed < Integer.getInteger("mutations", 60); seed++) {
            String mutant = mutated(source, new Random(seed));
            try {
                Imports imports = Imports.of(mutant);
                boolean sound = imports.imported().document().stations().stream()
                        .anyMatch(station -> station.layout().isPresent());
                assertTrue(sound, "seed " + seed + ": " + imports.errors() + "\n" + imports.text());
                imported++;
            } catch (ImportException refused) {
                assertTrue(
                        refused.diagnostic().location().line() <= mutant.lines().count() + 1, refused::getMessage);
            }
        }
        assertTrue(imported > 10, "too few mutants get past the parser to test what is behind it");
    }

    private static String mutated(String source, Random random) {
        String text = source;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            var values = VALUE.matcher(text).results().toList();
            int place = random.nextInt(values.size());
            var value = values.get(place);
            int lineStart = text.lastIndexOf('\n', value.start()) + 1;
            String line = text.substring(lineStart, text.indexOf('\n', value.start()) + 1);
            String before = text.substring(0, value.start());
            String after = text.substring(value.end());
            text = switch (random.nextInt(6)) {
                case 0 -> text.substring(0, lineStart) + text.substring(lineStart + line.length());
                case 1 -> text.substring(0, lineStart) + line + text.substring(lineStart);
                case 2 -> before + ODD_VALUES.get(random.nextInt(ODD_VALUES.size())) + after;
                default -> before + likeValue(text, value.start(), random) + after;
            };
        }
        return text;
    }

    /** The value that the same key has somewhere else, which is likely to get past the parser. */
    private static String likeValue(String text, int start, Random random) {
        String key = text.substring(Math.max(0, start - 4), start);
        List<String> values = VALUE.matcher(text)
                .results()
                .filter(other -> text.startsWith(key, other.start() - key.length()))
                .map(other -> other.group())
                .toList();
        return values.get(random.nextInt(values.size()));
    }
}
