package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railbench.interlocking.Station;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.world.RandomTraffic;
import org.railbench.station.StationCheck;
import org.railbench.station.routes.TooManyRoutesException;

class RandomTrafficTest {
    private static final int STEPS = 100_000;
    private static final Duration TICK = Duration.ofMillis(500);

    @ParameterizedTest
    @CsvSource({"lhota, 1", "junction, 2", "junction, 3"})
    void signalsAnswerInTheSameStepAndTrainsGetThrough(String name, long seed) {
        Simulation simulation = Simulation.withoutModules(station(Stations.text(name)), TICK);
        assertEquals(Optional.empty(), new RandomTraffic(simulation, seed, Duration.ZERO).run(STEPS));
        assertJourneys(200, simulation);
    }

    @ParameterizedTest
    @CsvSource({"lhota, 4", "junction, 5"})
    void overAFaultyBusTheyAnswerWithinTheWatchdog(String name, long seed) throws IOException {
        Station station = station(Stations.text(name));
        Simulation simulation = Simulation.of(station, notice -> {});
        // A lost module keeps its lamps until its watchdog runs out, and the signal before it must then follow.
        Duration grace = station.infrastructure()
                .wiring()
                .bus()
                .watchdog()
                .plus(station.timers().reaction());
        assertEquals(Optional.empty(), new RandomTraffic(simulation, seed, grace).run(STEPS));
        assertJourneys(10, simulation);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'S2 -> LT via 1aK, LT points 1 diverging' | 'S2 -> LT via 1aK, LT points 2 straight'",
                "'L -> L1 via 1aK, 1K' | 'L -> L1 via 1aK'",
                "'{ point 1 }' | '{ point 1 diverging 40 }'"
            })
    void aWrongTableIsCaught(String right, String wrong) {
        Simulation simulation =
                Simulation.withoutModules(station(Stations.text("lhota").replace(right, wrong)), TICK);
        assertTrue(new RandomTraffic(simulation, 6, Duration.ZERO).run(STEPS).isPresent());
    }

    @Test
    void randomLayoutsRunSafelyOnTheirDerivedTables() throws TooManyRoutesException {
        long journeys = 0;
        for (long seed = 0; seed < 120; seed++) {
            String text = Stations.completed(RandomLayout.of(seed));
            RailDocument document = Stations.check(text);
            // No interlocking can protect the rest of a section in which a signal stands.
            boolean signalInside = document.diagnostics().stream()
                    .anyMatch(found -> found.check() == StationCheck.SIGNAL_INSIDE_SECTION);
            if (!signalInside && !station(text).routes().isEmpty()) {
                Simulation simulation = Simulation.withoutModules(station(text), TICK);
                assertEquals(Optional.empty(), new RandomTraffic(simulation, seed, Duration.ZERO).run(4_000), text);
                journeys += simulation.field().world().journeys();
            }
        }
        assertTrue(journeys > 100, "only " + journeys + " journeys were completed");
    }

    private static void assertJourneys(long least, Simulation simulation) {
        long journeys = simulation.field().world().journeys();
        assertTrue(journeys >= least, "only " + journeys + " journeys were completed");
    }

    private static Station station(String text) {
        return Stations.check(text).stations().get(0).station().orElseThrow();
    }
}
