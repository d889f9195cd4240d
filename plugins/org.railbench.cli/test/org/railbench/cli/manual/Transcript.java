package org.railbench.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.cli.Main;

/** One command after "$ ", with the lines typed to it after "> " and the answers that the page shows. */
record Transcript(String text) {
    /** Words that Bash, cmd and PowerShell all read alike. */
    private static final Pattern WORD = Pattern.compile(" (?:([\\w./-]+)|\"([\\w =]+)\")");

    private static final String SECONDS = "^ +\\d+\\.\\d  ";

    /** Types each line only once the answer before it has been printed, as a reader does. */
    void followIn(Path folder) throws IOException, InterruptedException {
        String[] turns = text.split("(?m)^> ");
        Process process = start(typedIn(turns[0]), folder);
        // An answer that never comes must fail the test, not hang it.
        CompletableFuture.delayedExecutor(2, MINUTES).execute(process.toHandle()::destroyForcibly);
        try (BufferedReader output = process.inputReader(UTF_8);
                Writer input = process.outputWriter(UTF_8)) {
            for (int turn = 0; turn < turns.length; turn++) {
                if (turn > 0) {
                    input.write(typedIn(turns[turn]) + "\n");
                    input.flush();
                }
                awaitAnswer(turns[turn], output, turn == turns.length - 1);
            }
            assertEquals(text.contains(": error: ") ? 1 : 0, process.waitFor(), "the exit status of " + text);
        } finally {
            process.destroyForcibly();
        }
    }

    private static Process start(String line, Path folder) throws IOException {
        assertTrue(line.matches("\\$ railbench(?:" + WORD + ")+"), "not the same in every shell: " + line);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        WORD.matcher(line).results().skip(1).forEach(word -> command.add(word.group(word.group(1) == null ? 2 : 1)));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("RAILBENCH_KEYSTORE_PASSWORD", "tutorial");
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectErrorStream(true).start();
    }

    private static void awaitAnswer(String turn, BufferedReader output, boolean toTheEnd) throws IOException {
        Pattern shown =
                Pattern.compile(turn.lines().skip(1).map(Transcript::patternOf).collect(Collectors.joining()));
        StringBuilder printed = new StringBuilder();
        while (toTheEnd || !shown.matcher(printed).matches()) {
            String line = output.readLine();
            if (line == null) {
                break;
            }
            printed.append(line.replaceFirst(SECONDS, "")).append('\n');
        }
        assertTrue(shown.matcher(printed).matches(), "The page shows:\n" + turn + "but the answer was:\n" + printed);
    }

    private static String patternOf(String line) {
        if (line.equals("...")) {
            return "(?s:.*\\n)?";
        }
        return Stream.of(line.replaceFirst(SECONDS, "").split("\\.\\.\\.", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "", "\\n"));
    }

    private static String typedIn(String turn) {
        return turn.lines().findFirst().orElseThrow();
    }
}
