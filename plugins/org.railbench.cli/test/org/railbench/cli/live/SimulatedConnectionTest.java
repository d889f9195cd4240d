package org.railbench.cli.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.live.Live.LHOTA;
import static org.railbench.cli.live.Live.await;
import static org.railbench.cli.live.Live.section;
import static org.railbench.cli.live.Live.signal;
import static org.railbench.cli.live.Live.stage;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.InterlockingState;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.TextFile;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.scenario.Observable;
import org.railbench.simulator.scenario.Scenario;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SimulatedConnectionTest {
    private final Trace trace = new Trace();

    @Test
    void controlSetsRoutesAndSaysWhyOthersWait() throws IOException {
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, trace)) {
            assertEquals(
                    Optional.empty(),
                    connection.give(new Command.RequestRoute("L-L1")).join());
            await(connection, signal("L", Aspect.CAUTION));
            connection.give(new Command.RequestRoute("S-S1")).join();
            InterlockingState.RouteStatus waiting = await(
                            connection, snapshot -> snapshot.interlocking().isPresent())
                    .interlocking()
                    .orElseThrow()
                    .queue()
                    .get(0);
            assertEquals("S-S1", waiting.id());
            assertTrue(waiting.why().orElseThrow().contains("L-L1"), waiting::toString);
            assertTrue(connection
                    .give(new Command.RequestRoute("nowhere"))
                    .join()
                    .orElseThrow()
                    .startsWith("Refused: "));
            assertTrue(Live.meanings(trace.select(TraceFilter.ALL)).contains("write signal L: caution"));
        }
        List<String> meanings = Live.meanings(trace.select(new TraceFilter("written signal L", Message.Kind.ROUTINE)));
        assertEquals("written signal L: stop", meanings.get(meanings.size() - 1));
    }

    @Test
    void inEveryModeALostModuleTurnsUnknownAndComesBack() throws IOException {
        for (Mode mode : Mode.values()) {
            try (Connection connection = Live.simulate(LHOTA, mode, trace)) {
                stage(connection, Deed.OCCUPY, "1K");
                await(connection, section("1K", Occupancy.OCCUPIED));
                for (Deed fault : List.of(Deed.SILENCE, Deed.GARBLE, Deed.DELAY)) {
                    stage(connection, fault, "2");
                    await(
                            connection,
                            section("1K", Occupancy.UNKNOWN)
                                    .and(signal("L1", null))
                                    .and(section("LT", Occupancy.FREE))
                                    .and(snapshot -> snapshot.link() == Snapshot.Link.PARTIAL));
                    stage(connection, Deed.REPAIR_MODULE, "2");
                    await(connection, section("1K", Occupancy.OCCUPIED).and(signal("L1", Aspect.STOP)));
                }
                ModuleStatus.Counts counts = await(
                                connection,
                                snapshot -> snapshot.modules().get(1).image() == ModuleStatus.Image.EXPECTED)
                        .modules()
                        .get(1)
                        .counts();
                assertTrue(
                        counts.lrcErrors() > 0 && counts.retries() > 0 && counts.timeouts() > counts.lrcErrors(),
                        mode + ": " + counts);
                // On a busy machine even a sound module can miss a turn.
                ModuleStatus.Counts sound =
                        connection.snapshot().modules().get(0).counts();
                assertTrue(sound.timeouts() < counts.timeouts() / 2, mode + ": " + sound + " against " + counts);
            }
        }
    }

    @Test
    void onlyControlTakesCommands() throws IOException {
        for (Mode mode : List.of(Mode.LISTEN, Mode.READ)) {
            try (Connection connection = Live.simulate(LHOTA, mode, trace)) {
                assertEquals(
                        Optional.of("Commands need Control."),
                        connection.give(new Command.RequestRoute("L-L1")).join());
                assertEquals(Optional.empty(), connection.snapshot().interlocking());
            }
        }
    }

    @Test
    void aClosedConnectionKnowsNothingAndSaysSo() throws IOException {
        Connection connection = Live.simulate(LHOTA, Mode.CONTROL, trace);
        CompletableFuture<Optional<String>> waiting = connection.perform(new Action.Wait(Duration.ofDays(1)), false);
        connection.close();
        assertEquals(Optional.of("The connection is closed."), waiting.join());
        assertEquals(
                Optional.of("The connection is closed."),
                connection.give(new Command.ClearQueue()).join());
        assertEquals(FieldState.UNKNOWN, connection.snapshot().field());
        assertEquals(Snapshot.Link.CLOSED, connection.snapshot().link());
    }

    @Test
    void thePictureTurnsUnknownWhileTheThreadIsHeldUp() throws IOException {
        try (Connection connection = Live.simulate(LHOTA, Mode.READ, trace)) {
            CompletableFuture<Void> release = new CompletableFuture<>();
            connection.addListener(snapshot -> release.join());
            await(connection, section("1K", Occupancy.UNKNOWN));
            release.complete(null);
            await(connection, section("1K", Occupancy.FREE));
        }
    }

    @Test
    void aPausedSimulationIsSteppedThroughAScenario() throws Exception {
        Scenario scenario = RailLanguage.standalone()
                .check(TextFile.read(Live.ROOT.resolve("examples/lhota/scenarios.rail"))
                        .source())
                .scenarios()
                .get(0);
        try (Connection connection = Live.simulate(scenario.station(), Mode.CONTROL, trace)) {
            connection.setPaused(true);
            connection.setSpeed(1000);
            for (Scenario.Line line : scenario.lines()) {
                assertEquals(
                        Optional.empty(),
                        connection.perform(line.action(), false).join(),
                        line::toString);
            }
            Action wrong = new Action.Expect(Observable.SIGNAL, "L", "clear", false);
            assertEquals(
                    Optional.of("Not so: expected clear, actual stop."),
                    connection.perform(wrong, false).join());
            assertTrue(connection
                    .stage(new Action.Stage(Deed.PLACE, "1", "nowhere"))
                    .join()
                    .isPresent());
        }
    }
}
