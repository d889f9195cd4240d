package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, in process. */
public record Run(int status, String out, String err) {
    public static final Path ROOT = Path.of(System.getProperty("railbench.root"));
    public static final Path LHOTA = ROOT.resolve("examples/lhota/lhota.rail");
    public static final Path JUNCTION = ROOT.resolve("examples/junction/junction.rail");
    static final String PASSWORD = "correct horse";

    public static Run of(Object... arguments) {
        return withPassword(PASSWORD, arguments);
    }

    static Run typing(String input, Object... arguments) {
        return with(input, PASSWORD, arguments);
    }

    static Run withPassword(String password, Object... arguments) {
        return with("", password, arguments);
    }

    private static Run with(String input, String password, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                Map.of("RAILBENCH_KEYSTORE_PASSWORD", password, "RAILBENCH_TRACE", "1"));
        int status =
                Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        Run run = new Run(status, out.toString(), err.toString());
        assertFalse(run.err.contains("Internal error"), run.err);
        return run;
    }

    /** A program of the JDK that runs these tests. */
    static Run jdk(String tool, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output, "");
    }

    /** The command line as a process of its own, for what cannot be done to a thread. */
    static Process process(Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Asserts the exit status, and that each fragment was printed. */
    public Run expect(int expectedStatus, String... fragments) {
        assertEquals(expectedStatus, status, out + err);
        for (String fragment : fragments) {
            assertTrue((out + err).contains(fragment), "no \"" + fragment + "\" in:\n" + out + err);
        }
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
