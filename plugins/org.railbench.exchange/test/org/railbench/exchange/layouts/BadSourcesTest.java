package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSourcesTest {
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
    void minusZeroIsZero() throws Exception {
        String end = "id=\"t4e\" pos=\"200\"";
        assertEquals(
                Imports.of(Imports.changed("brod-2.railml", end, end.replace("200", "0")))
                        .text(),
                Imports.of(Imports.changed("brod-2.railml", end, end.replace("200", "-0")))
                        .text());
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
}
