package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RunningTest {
    @TempDir
    static Path folder;

    private static Path jar;
    private static Path certificate;

    @BeforeAll
    static void buildAndSign() {
        Path keystore = folder.resolve("key.p12");
        certificate = folder.resolve("lead.pem");
        jar = folder.resolve("Lhota/Lhota.jar");
        Run.of("keygen", "--keystore", keystore, "--alias", "lead", "--name", "Lead", "--cert", certificate)
                .expect(0);
        Run.of("build", Run.LHOTA, "-o", folder, "--keystore", keystore, "--alias", "lead")
                .expect(0);
    }

    @Test
    void theExamplesScenariosPass() {
        Run.of("test", Run.ROOT.resolve("examples"))
                .expect(0, "passed  Lhota: Two trains cross", "10 passed and 0 failed");
    }

    @Test
    void aFailureIsPlacedAndWrittenAsJunitXml() throws Exception {
        Path file = Files.writeString(
                folder.resolve("failing.rail"),
                "scenario \"<a> & b\" for Lhota {\n  expect signal L is clear\n}\n" + Files.readString(Run.LHOTA));
        Path xml = folder.resolve("results.xml");
        Run.of("test", file, "--junit", xml).expect(1, file + ":2:3: error: Not so: expected clear, actual stop.");
        org.w3c.dom.Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getDocumentElement();
        assertEquals("1", suite.getAttribute("failures"));
        assertEquals(
                "<a> & b",
                ((org.w3c.dom.Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("name"));
        Run.of("test", Run.LHOTA, "--junit", file).expect(2, "cannot be a .rail file");
        Run.of("test", Run.LHOTA).expect(1, "No scenario was run");
    }

    @Test
    void anUnsignedLibraryOrAMissingPortDoesNotRun() {
        Path log = folder.resolve("never.log");
        Run.of("build", Run.LHOTA, "-o", folder.resolve("unsigned")).expect(0);
        Run.of("run", folder.resolve("unsigned/Lhota/Lhota.jar"), "--trust", certificate, "--log", log)
                .expect(1, "not signed");
        Run.of("run", jar, "--trust", certificate, "--log", log, "--port", folder.resolve("absent"))
                .expect(2, "absent");
        assertFalse(Files.exists(log));
    }

    @Test
    void typedMistakesAreRefusedAndLogged() throws IOException {
        Path log = folder.resolve("typed.log");
        Run.typing(
                        "reqest L-L1\nrequest L-L7\ncancel L-L1\nrequest L1-ST\nqueue\n",
                        "run",
                        jar,
                        "--trust",
                        certificate,
                        "--log",
                        log)
                .expect(
                        1,
                        "Did you mean request?",
                        "There is no route L-L7",
                        "neither set nor queued",
                        "route L1-ST waits: the station does not hold consent");
        assertTrue(Files.readString(log).contains("\tnote\trefused: reqest L-L1"));
        assertTrue(Files.readString(log).contains("\tevent\tEvent\tREFUSED"));
    }

    @Test
    @Timeout(300)
    void afterAKillTheLogReplaysAndARestartComesUpAtStop() throws Exception {
        Path log = folder.resolve("killed.log");
        try (PtyPair pair = PtyPair.open(Files.createDirectory(folder.resolve("bus")))) {
            Process modules = Run.process("simulate", Run.LHOTA, "--port", pair.second());
            try {
                awaitLine(modules, "signal S2: stop");
                modules.outputWriter().append("crank 2 diverging\n").flush();
                awaitLine(modules, "point 2: diverging");
                killWhileClear(
                        Run.process("run", jar, "--trust", certificate, "--log", log, "--port", pair.first()), modules);
                Run.of("replay", log, jar, "--trust", certificate)
                        .expect(0, "signal L: caution", "the outputs are the logged ones");
                awaitLine(modules, "signal L: stop");
                Run.typing(
                                "wait until signal L is stop\nexpect route L-L1 is idle\n",
                                "run",
                                jar,
                                "--trust",
                                certificate,
                                "--log",
                                log,
                                "--port",
                                pair.first())
                        .expect(0);
            } finally {
                modules.destroyForcibly().waitFor();
            }
        }
        assertEquals(
                2,
                Run.of("replay", log, jar, "--trust", certificate)
                        .expect(0)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("Run of Lhota"))
                        .count());
    }

    @Test
    @Timeout(300)
    void simulatedModulesWaitForTheirPortAndCloseItWhenStopped() throws Exception {
        Path bus = Files.createDirectory(folder.resolve("pulled"));
        PtyPair first = PtyPair.open(bus);
        Process modules = Run.process("simulate", Run.LHOTA, "--port", first.second());
        try {
            try (first) {
                awaitLine(modules, "signal S2: stop");
            }
            awaitLine(modules, "Waiting for it to come back.");
            try (PtyPair again = PtyPair.open(bus)) {
                awaitLine(modules, "The port is back.");
                Run.typing(
                                "wait until section 1K is free\n",
                                "run",
                                jar,
                                "--trust",
                                certificate,
                                "--log",
                                bus.resolve("log"),
                                "--port",
                                again.first())
                        .expect(0);
                modules.toHandle().destroy();
                awaitLine(modules, "stopped from outside");
            }
        } finally {
            modules.destroyForcibly().waitFor();
        }
    }

    private static void killWhileClear(Process station, Process modules) throws IOException, InterruptedException {
        try {
            station.outputWriter()
                    .append("wait until section 1K is free\nrequest L-L1\n")
                    .flush();
            awaitLine(modules, "signal L: caution");
        } finally {
            station.destroyForcibly().waitFor();
        }
    }

    private static void awaitLine(Process process, String ending) {
        assertTrue(
                process.inputReader().lines().anyMatch(line -> line.endsWith(ending)),
                "the process ended without: " + ending);
    }
}
