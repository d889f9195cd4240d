package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Over pseudo-terminals, which have no parity. The long latency keeps a busy machine from emptying a slot. */
class RadioPortsTest {
    private static final int PATIENT = 60_000;

    @TempDir
    Path folder;

    @Test
    void theMonitorNamesAndAcknowledgesWhatIsSent() throws IOException, InterruptedException {
        Path capture = folder.resolve("bus.bin");
        try (PtyPair pair = PtyPair.open(folder)) {
            Process monitor = Run.process(
                    "radio",
                    "monitor",
                    "--port",
                    pair.second(),
                    "--as",
                    "VS67",
                    "--no-echo",
                    "--latency",
                    PATIENT,
                    "--count",
                    3,
                    "--capture",
                    capture,
                    "--format",
                    "json");
            try (BufferedReader lines = monitor.inputReader(UTF_8)) {
                assertTrue(lines.readLine().startsWith("Listening on"));
                Run.of(
                                "radio",
                                "send",
                                RadioCommandsTest.EXAMPLE,
                                "CarrierPresent",
                                "Unkeyed",
                                "--port",
                                pair.first(),
                                "--no-echo",
                                "--latency",
                                PATIENT)
                        .expect(0, "without the ninth bit", "has delivered CarrierPresent", "has delivered Unkeyed");
                assertTrue(lines.readLine().matches(".*\"message\":\"CarrierPresent\".*\"acknowledged\":true}"));
                assertTrue(lines.readLine().contains("Unkeyed"));
                // A stray byte ends the wait for an answer.
                Files.write(pair.first(), HexFormat.of().parseHex("ffffff5a9a019b00"));
                assertTrue(lines.readLine().matches(".*\"message\":\"Reset\".*\"acknowledged\":false}"));
                assertEquals(0, monitor.waitFor());
            } finally {
                monitor.destroyForcibly().waitFor();
            }
        }
        assertEquals(
                "ffffff5a947105a2ffffff5a95780da2ffffff5a9a019b00",
                HexFormat.of().formatHex(Files.readAllBytes(capture)));
        Run.of("radio", "decode", capture).expect(0, "CarrierPresent", "Unkeyed");
    }

    @Test
    void aDeadLineIsGivenUp() throws IOException {
        try (PtyPair pair = PtyPair.open(folder)) {
            Run.of("radio", "send", "Reset", "--port", pair.first(), "--no-echo", "--latency", 0)
                    .expect(1, "no acknowledgement after 3 tries");
            Run.of("radio", "send", "Reset", "--port", pair.first(), "--latency", 0)
                    .expect(1, "no echo after 3 tries", "add --no-echo");
        }
    }
}
