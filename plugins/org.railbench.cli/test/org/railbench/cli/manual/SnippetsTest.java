package org.railbench.cli.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.Run;
import org.railbench.cli.manual.Page.Block;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;

/** Tries each block of the manual as its tag says. docs/architecture.md lists the tags. */
class SnippetsTest {
    private static final RailLanguage LANGUAGE = RailLanguage.standalone();
    private static final Set<String> KEYWORDS = GrammarUtil.getAllKeywords(LANGUAGE.grammar());
    private static final Set<String> OTHER_LANGUAGES =
            Set.of("sh", "bat", "powershell", "console", "diff", "text", "json", "xml", "csv", "java", "c");
    private static final Pattern OPENS_RAIL_BLOCK =
            Pattern.compile("(?m)^ *(station|scenario|cegnet|radio|module|section|board|bus|timers|diagram) .*\\{");
    private static final Pattern INDENTED_OR_UNCLOSED = Pattern.compile("\\n\\n( {4}|\\t).*|(```|~~~).*");

    @TestFactory
    Stream<DynamicTest> everyBlockIsWhatItsTagSays() {
        return Page.all().stream()
                .flatMap(page -> page.blocks().stream()
                        .map(block -> DynamicTest.dynamicTest(block.place(), () -> tryOut(block, page))));
    }

    @Test
    void noBlockGoesWithoutAFence() {
        for (Page page : Page.all()) {
            assertEquals(List.of(), matches(INDENTED_OR_UNCLOSED, page.prose()), page + " needs a tagged fence here");
        }
    }

    @Test
    void theReservedWordsAreThoseListed() {
        Set<String> reserved = KEYWORDS.stream()
                .filter(word ->
                        word.matches("\\w+") && !LANGUAGE.names().write(word).equals(word))
                .collect(Collectors.toSet());
        Block list = Page.named("language.md").blocks().stream()
                .filter(block -> block.tag().equals("text reserved"))
                .findFirst()
                .orElseThrow();
        assertEquals(reserved, Set.of(list.text().strip().split("\\s+")));
    }

    @Test
    void theJavaThatUsesTheApiCompiles(@TempDir Path folder) throws IOException {
        List<String> bodies = Page.all().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.tag().equals("java api"))
                .map(block -> "{\n" + block.text() + "}\n")
                .toList();
        assertFalse(bodies.isEmpty());
        Path source = Files.writeString(folder.resolve("Snippets.java"), """
                import java.nio.file.*;
                import java.util.*;
                import org.railbench.interlocking.*;
                import org.railbench.signing.*;
                class Snippets {
                    Station station;
                    FieldLink link;
                    void all() throws Exception {
                """ + String.join("", bodies) + "}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-cp", classPath, source.toString());
        assertEquals(0, status, errors.toString());
    }

    private static void tryOut(Block block, Page page) {
        String tag = block.tag();
        if (tag.equals("rail")) {
            checks(block, "", page);
        } else if (tag.startsWith("rail beside ")) {
            checks(block, Page.textOf(Run.ROOT.resolve(block.file())), page);
        } else if (tag.startsWith("rail save ")) {
            checks(block, savedBefore(block, page), page);
        } else if (tag.equals("rail in station") || tag.startsWith("rail add ")) {
            SourceText wrapped = new SourceText(block.place(), "station Any {\n" + block.text() + "}\n");
            assertEquals(List.of(), LANGUAGE.parse(wrapped).errors(), block.place());
        } else if (tag.equals("syntax")) {
            for (String word : matches(Pattern.compile("\\b[a-z_]+\\b"), block.text())) {
                assertTrue(KEYWORDS.contains(word), block + ": the language has no word " + word);
            }
        } else if (OTHER_LANGUAGES.contains(block.language())) {
            assertEquals(List.of(), matches(OPENS_RAIL_BLOCK, block.text()), block + " should be tagged rail");
        } else {
            fail(block + " has the tag \"" + tag + "\". docs/architecture.md lists the known ones.");
        }
    }

    /** A whole file may have only the errors that its page goes on to show. */
    private static void checks(Block block, String neighbours, Page page) {
        List<String> unshown =
                LANGUAGE.check(new SourceText(block.place(), block.text() + neighbours)).errors().stream()
                        .map(error -> error.message() + " [" + error.check().code() + "]")
                        .filter(error -> page.blocks().stream()
                                .noneMatch(shown -> shown.text().contains(error)))
                        .toList();
        assertEquals(List.of(), unshown, block.place());
    }

    private static String savedBefore(Block block, Page page) {
        return page.blocks().stream()
                .takeWhile(earlier -> earlier != block)
                .filter(earlier -> earlier.tag().startsWith("rail save "))
                .map(Block::text)
                .collect(Collectors.joining());
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
