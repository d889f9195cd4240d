package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.live.Live.LHOTA;
import static org.railbench.cli.live.Live.await;
import static org.railbench.cli.live.Live.section;
import static org.railbench.cli.live.Live.signal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.live.FarEnd;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Port;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.wiring.Progress;
import org.railbench.commissioning.wiring.RecordFile;
import org.railbench.commissioning.wiring.WiringReport;
import org.railbench.commissioning.wiring.WiringTest;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Occupancy;
import org.railbench.simulator.scenario.Deed;
import org.railbench.station.library.VerifiedStation;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MonitorTest {
    @TempDir
    private Path folder;

    @Test
    void itPrintsWhatPymodbusHoldsAsJsonLines() throws Exception {
        Path script =
                Path.of(MonitorTest.class.getResource("bus/pymodbus_peer.py").toURI());
        try (PtyPair pair = PtyPair.open(folder)) {
            Process slave = new ProcessBuilder(
                            "/usr/bin/python3",
                            script.toString(),
                            "slave",
                            pair.second().toString())
                    .start();
            Process monitor = null;
            try {
                assertEquals("ready", slave.inputReader().readLine());
                Path file = Files.writeString(
                        folder.resolve("a.rail"),
                        Files.readString(Run.LHOTA).replace("read 2 section 2K", "read 5 section 2K"));
                monitor = Run.process("monitor", file, "--port", pair.first(), "--format", "json");
                Iterator<JsonObject> lines = monitor.inputReader()
                        .lines()
                        .filter(line -> line.startsWith("{"))
                        .map(line -> JsonParser.parseString(line).getAsJsonObject())
                        .iterator();
                JsonObject occupied = next(lines, "name", "2K");
                occupied.remove("time");
                assertEquals(
                        JsonParser.parseString(
                                "{type: input, module: 2, register: 5, kind: section, name: '2K', state: occupied, raw: 1}"),
                        occupied);
                slave.destroy();
                assertEquals("unknown", next(lines, "name", "2K").get("state").getAsString());
                monitor.toHandle().destroy();
                assertTrue(next(lines, "type", "summary").get("replies").getAsInt() > 0);
            } finally {
                slave.destroy();
                Optional.ofNullable(monitor).ifPresent(Process::destroy);
            }
        }
    }

    @Test
    void silenceAndWrongUsageFail() throws IOException {
        try (PtyPair pair = PtyPair.open(folder)) {
            Run.of("monitor", Run.LHOTA, "--port", pair.first(), "--listen", "--seconds", "0.1")
                    .expect(1, "never transmits", "module 3 in all: never heard");
            Process monitor = Run.process("monitor", Run.LHOTA, "--port", pair.first());
            try {
                assertTrue(monitor.inputReader().lines().anyMatch(line -> line.endsWith("module 3: does not answer")));
            } finally {
                monitor.destroyForcibly();
            }
        }
        Run.of("monitor", Run.LHOTA).expect(2, "names no port");
        Run.of("monitor", Run.LHOTA, "--port", folder.resolve("gone")).expect(2, "There is no serial port");
        Run.of("monitor", Run.LHOTA, "--port", folder.resolve("gone"), "--listen", "--scan")
                .expect(2, "A scan transmits");
    }

    @Test
    void aWiringTestOnAPortCatchesTwoSwappedInputs() throws Exception {
        Path keys = folder.resolve("keys.p12");
        Path certificate = folder.resolve("lead.pem");
        Run.of("keygen", "--keystore", keys, "--alias", "lead", "--name", "CN=Lead", "--cert", certificate)
                .expect(0);
        Run.of("build", Run.LHOTA, "-o", folder, "--keystore", keys, "--alias", "lead")
                .expect(0);
        VerifiedStation library = VerifiedStation.of(folder.resolve("Lhota/Lhota.jar"), List.of(certificate));
        Path record = folder.resolve("wiring.json");
        Path log = folder.resolve("Lhota.log");
        try (PtyPair pair = PtyPair.open(folder);
                FarEnd field = new FarEnd(LHOTA, pair.second(), FarEnd.swapping("1K", "2K"))) {
            try (Connection connection = Connection.open(
                    Setup.control(library, Port.of(pair.first().toString(), LHOTA), log), new Trace())) {
                WiringTest test = WiringTest.open(connection, record, "");
                await(connection, section("1K", Occupancy.FREE).and(section("2K", Occupancy.FREE)));
                test.start(test.checks().get(2));
                field.stage(Deed.OCCUPY, "1K");
                await(
                        connection,
                        snapshot -> test.progress().flatMap(Progress::finding).isPresent());
                assertTrue(test.pass("").isPresent());
                test.start(test.checks().get(7));
                await(connection, signal("L", Aspect.CLEAR));
            }
            String stop = ":010600010001F7";
            assertTrue(
                    field.received().lastIndexOf(stop) > field.received().lastIndexOf(":010600010002F6"),
                    "closing leaves L at stop");
        }
        String report = WiringReport.html(RecordFile.read(record));
        for (String wanted : List.of(
                "FAILED",
                library.library().sha256(),
                "Another input changed: section 2K went to occupied (module 2, input pins 7 and 8).")) {
            assertTrue(report.contains(wanted), report);
        }
        assertTrue(Files.readString(log).contains("wiring test: signal L: clear"));
        Run.of("replay", log, library.path(), "--trust", certificate).expect(0, "the outputs are the logged ones");
    }

    private static JsonObject next(Iterator<JsonObject> lines, String key, String value) {
        JsonObject line = lines.next();
        while (!line.has(key) || !line.get(key).getAsString().equals(value)) {
            line = lines.next();
        }
        return line;
    }
}
