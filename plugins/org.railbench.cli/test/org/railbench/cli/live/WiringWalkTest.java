package org.railbench.cli.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.live.Live.LHOTA;
import static org.railbench.cli.live.Live.await;
import static org.railbench.cli.live.Live.section;
import static org.railbench.cli.live.Live.signal;
import static org.railbench.cli.live.Live.stage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.commissioning.BusScan;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.commissioning.wiring.Check;
import org.railbench.commissioning.wiring.RecordFile;
import org.railbench.commissioning.wiring.WiringRecord;
import org.railbench.commissioning.wiring.WiringReport;
import org.railbench.commissioning.wiring.WiringTest;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Station;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WiringWalkTest {
    private final Trace trace = new Trace();

    @TempDir
    private Path folder;

    @Test
    void theJunctionIsWalkedThroughWithNoFalseAlarmAndEndsAtStop() throws IOException {
        Station junction = Live.station(Live.text("junction/junction.rail"));
        try (Connection connection = Live.simulate(junction, Mode.CONTROL, trace)) {
            connection.setSpeed(2000);
            try (WiringTest test = WiringTest.open(connection, folder.resolve("all.json"), "")) {
                Optional<Check> next = test.nextUntested(Optional.empty());
                while (next.isPresent()) {
                    walk(test, next.get());
                    next = test.nextUntested(next);
                }
                assertEquals(
                        test.checks().stream()
                                .filter(check -> !check.title().endsWith("lamp proving"))
                                .count(),
                        test.record().count(true));
                assertEquals(0, test.record().untested());
            }
            await(
                    connection,
                    snapshot -> junction.infrastructure().signals().stream()
                            .allMatch(each -> signal(each.name(), each.type().restingAspect())
                                    .test(snapshot)));
        }
    }

    @Test
    void nothingPassesOrIsThrownWithoutEvidence() throws IOException {
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, trace);
                WiringTest test = WiringTest.open(connection, folder.resolve("a.json"), "")) {
            Check point = check(test, "point 1: diverging");
            assertTrue(test.start(point).orElseThrow().contains("section 1aK must pass first"));
            test.start(check(test, "section 1aK"));
            assertTrue(test.pass("").isPresent());
            walk(test, check(test, "section 1aK"));
            stage(connection, Deed.OCCUPY, "1aK");
            await(connection, section("1aK", Occupancy.OCCUPIED));
            assertEquals(Optional.of("Refused: section 1aK is occupied."), test.start(point));
            assertEquals(
                    0,
                    trace.select(new TraceFilter("write point 1", Message.Kind.ROUTINE))
                            .size());
            assertEquals(
                    Optional.of("Refused: a wiring test has the outputs."),
                    connection.give(new Command.RequestRoute("S-S1")).join());

            test.start(check(test, "signal L: green lamp"));
            await(connection, signal("L", Aspect.CLEAR));
            test.start(check(test, "signal S: green lamp"));
            await(connection, signal("L", Aspect.STOP).and(signal("S", Aspect.CLEAR)));
            Map<String, Aspect> commanded =
                    connection.snapshot().interlocking().orElseThrow().commanded();
            assertEquals(List.of(Aspect.STOP, Aspect.CLEAR), List.of(commanded.get("L"), commanded.get("S")));
            stage(connection, Deed.SILENCE, "3");
            await(connection, signal("S", null));
            assertTrue(test.pass("").isPresent());
        }
    }

    @Test
    void itNeedsTheStationAtRestAndSoDoesAScan() throws IOException {
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, trace)) {
            connection.setSpeed(2000);
            stage(connection, Deed.SILENCE, "2");
            BusScan scan = connection.scan();
            assertEquals(Optional.empty(), scan.outcome().join());
            assertEquals("Found 2 of the project's 3 modules. Missing: address 2.", scan.summary());
            connection.give(new Command.RequestRoute("L-L1")).join();
            assertTrue(connection.scan().outcome().join().orElseThrow().contains("route L-L1"));
            assertTrue(assertThrows(IOException.class, () -> WiringTest.open(connection, folder.resolve("a.json"), ""))
                    .getMessage()
                    .contains("route L-L1"));
        }
    }

    @Test
    void aTestThatWasNeverClosedIsResumedButNotOnOtherWiring() throws IOException {
        Path file = folder.resolve("crash.json");
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, trace)) {
            WiringTest crashed = WiringTest.open(connection, file, "");
            walk(crashed, crashed.checks().get(0));
            crashed.fail(crashed.checks().get(1), "<b>loose</b> & wet");
        }
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, trace);
                WiringTest test = WiringTest.open(connection, file, "")) {
            assertEquals(Optional.of(test.checks().get(2)), test.nextUntested(Optional.empty()));
            assertTrue(WiringReport.html(test.record()).contains("&lt;b&gt;loose&lt;/b&gt; &amp; wet"));
        }
        Station rewired = Live.station(Live.text("lhota/lhota.rail").replace("L red 2 green 3", "L red 3 green 2"));
        try (Connection connection = Live.simulate(rewired, Mode.CONTROL, trace)) {
            assertTrue(assertThrows(IOException.class, () -> WiringTest.open(connection, file, ""))
                    .getMessage()
                    .contains("the wiring has changed"));
        }
    }

    @Test
    void aRecordOfVersionOneOpensHoweverItWasSaved() throws IOException {
        Path stored = Live.STORED.resolve("wiring-test-1.json");
        WiringRecord record = RecordFile.read(stored);
        assertEquals("1 passed, 1 failed, 28 not tested", record.tally());
        assertTrue(record.verdicts().get("section 1K").finding().contains("section 2K went to occupied"));
        assertTrue(WiringReport.html(new WiringRecord(
                        record.station(),
                        record.library(),
                        record.wiring(),
                        record.place(),
                        record.items().subList(0, 1),
                        record.images(),
                        record.results()))
                .contains("PASSED"));
        Path copy = Files.writeString(
                folder.resolve("copy.json"), Files.readString(stored).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(record, RecordFile.read(copy));
        Files.writeString(copy, Files.readString(stored).replace("\"version\": 1", "\"version\": 2"));
        assertTrue(assertThrows(IOException.class, () -> RecordFile.read(copy))
                .getMessage()
                .contains("needs a newer Railbench"));
    }

    private static Check check(WiringTest test, String title) {
        return test.checks().stream()
                .filter(check -> check.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    /** Does what a crew would. */
    private static void walk(WiringTest test, Check check) throws IOException {
        Connection connection = test.connection();
        assertEquals(Optional.empty(), test.start(check), check::title);
        assertFalse(test.progress().orElseThrow().prompt().startsWith("To be seen to move"), check::title);
        String name = check.stages().get(0).terminal().register().element();
        if (check.title().endsWith("lamp proving")) {
            assertTrue(test.pass("").isPresent());
            test.fail(check, "a simulated lamp cannot be put out");
            return;
        } else if (check.title().startsWith("section")) {
            stage(connection, Deed.OCCUPY, name);
            await(connection, snapshot -> test.progress().orElseThrow().prompt().endsWith("again."));
            stage(connection, Deed.VACATE, name);
        } else if (check.output().isEmpty()) {
            connection.stage(new Action.Stage(Deed.CRANK, name, check.title().replaceAll(".*: ", "")));
        }
        await(
                connection,
                snapshot -> test.progress()
                        .filter(progress ->
                                progress.mayPass() || progress.finding().isPresent())
                        .isPresent());
        assertEquals(Optional.empty(), test.pass(""), () -> test.progress().toString());
    }
}
