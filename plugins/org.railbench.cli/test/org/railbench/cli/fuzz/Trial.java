package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.cli.Run;

/** One input, in a folder of its own, and what is asked of everything that reads it. */
record Trial(Path input) {
    private static final Pattern JAVA = Pattern.compile(
            "\\bnull\\b|\\bNaN\\b(?! or)|Infinity|\\w(Exception|Error)\\b|\\b(javax?|sun|org)\\.[a-z]+\\.[\\w.]*[A-Z]"
                    + "|Optional[.\\[]|\\w@\\p{XDigit}{6,8}\\b|For input string|out of bounds|RULE_|Out of memory");
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    byte[] bytes() throws IOException {
        return Files.readAllBytes(input);
    }

    Path output(String name) {
        return input.resolveSibling(name);
    }

    /** Runs a command that, if it fails, must leave the folder as it was. */
    boolean succeeds(Object... arguments) throws IOException {
        Map<Path, Integer> before = contents();
        Run run = run(arguments);
        if (run.status() != 0) {
            assertEquals(before, contents(), "A command that failed has written something:\n" + run.err());
        }
        return run.status() == 0;
    }

    Run run(Object... arguments) throws IOException {
        Run run = Run.of(arguments);
        assertTrue(run.status() == 0 || !(run.out() + run.err()).isBlank(), "It fails without a word.");
        assertFalse(run.err().contains("For help, run"), run.err());
        if (List.of(arguments).contains("json")) {
            STRICT.fromJson(run.out(), JsonElement.class);
        } else {
            says(run.out());
        }
        says(run.err());
        return run;
    }

    /** A message may quote the input, and shows nothing else of Java. */
    void says(String message) throws IOException {
        for (String leak : JAVA.matcher(message)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList()) {
            assertTrue(
                    inputText().contains(leak),
                    () -> "Java shows in: "
                            + message.lines()
                                    .filter(line -> line.contains(leak))
                                    .findFirst()
                                    .orElseThrow());
        }
    }

    /** Takes the refusal of a file, which must name it. */
    boolean refused(IOException refusal) throws IOException {
        says(refusal.getMessage());
        assertTrue(refusal.getMessage().contains(input.toString()), refusal::getMessage);
        return false;
    }

    private String inputText() throws IOException {
        List<byte[]> parts = new ArrayList<>(List.of(bytes()));
        try {
            parts.addAll(Containers.unzip(bytes()).values());
        } catch (UncheckedIOException | IllegalArgumentException damagedZip) {
            return "";
        }
        return parts.stream()
                .map(part -> new String(part, ISO_8859_1).replace("\0", ""))
                .collect(Collectors.joining());
    }

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(input.getParent())) {
            for (Path path : paths.toList()) {
                contents.put(path, Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
            }
        }
        return contents;
    }
}
