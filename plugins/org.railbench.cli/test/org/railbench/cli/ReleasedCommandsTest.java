package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Scripts rely on these commands and flags. The list may grow, and never loses a word. */
class ReleasedCommandsTest {
    private static final Pattern DECLARED_FLAGS = Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+)");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "released-commands.csv")
    void isStillThereWithItsFlags(String command, String flags) {
        String help =
                Run.of((Object[]) (command + " --help").split(" ")).expect(0).out();
        assertTrue(help.contains("Usage: railbench " + command), help);
        List<String> lost = new ArrayList<>(List.of(flags.split(" ")));
        DECLARED_FLAGS
                .matcher(help)
                .results()
                .flatMap(flag -> Stream.of(flag.group(1), flag.group(2)))
                .forEach(lost::remove);
        assertEquals(List.of(), lost, help);
    }
}
