package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.internal.Core;
import org.railbench.interlocking.internal.StateTransfer;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.world.RandomTraffic;

/** The proof rests on this: a core that is put back from its saved state acts as the one that was never stopped. */
class StateTransferTest {
    /** Keeps exact times, but only those that the core says still matter. */
    private static final class Tape implements StateTransfer {
        private final Deque<Long> values = new ArrayDeque<>();
        private long now;
        private boolean playing;

        @Override
        public int number(int present) {
            return (int) moment(present);
        }

        @Override
        public long timer(long since, Duration delay) {
            return moment(since + delay.toMillis() <= now ? LONG_AGO : since);
        }

        @Override
        public long moment(long time) {
            if (playing) {
                return values.remove();
            }
            values.add(time);
            return time;
        }

        @Override
        public long extension(long since, Duration delay) {
            return timer(since, delay);
        }
    }

    @ParameterizedTest
    @CsvSource({"lhota/lhota.rail, 1", "junction/junction.rail, 2", "junction/junction.rail, 3"})
    void aRestoredCoreGivesTheSameOutputs(String example, long seed) throws IOException {
        Path file = Path.of(System.getProperty("railbench.root"), "examples", example);
        Station station = RailLanguage.standalone()
                .check(new SourceText(file.toString(), Files.readString(file)))
                .stations()
                .get(0)
                .station()
                .orElseThrow();
        Simulation simulation = Simulation.withoutModules(station, Duration.ofMillis(500));
        List<Step> steps = new ArrayList<>();
        simulation.runner().subscribe(steps::add);
        new RandomTraffic(simulation, seed, Duration.ofSeconds(2)).run(20_000);
        assertTrue(steps.stream().mapToInt(step -> step.outputs().size()).sum() > 200);

        Random random = new Random(seed);
        // Each holds the leftovers of a different past.
        List<Core> cores = List.of(new Core(station), new Core(station), new Core(station));
        Core core = new Core(station);
        for (Step step : steps) {
            Duration later = step.time().plusDays(1);
            List<Output> outputs = core.step(later, step.readings(), step.commands())
                    .orElseThrow()
                    .outputs();
            assertEquals(Set.copyOf(step.outputs()), Set.copyOf(outputs), "at " + step.time());
            Tape tape = new Tape();
            tape.now = later.toMillis();
            core.transfer(tape);
            tape.playing = true;
            core = cores.get(random.nextInt(cores.size()));
            core.transfer(tape);
            assertTrue(tape.values.isEmpty());
        }
    }
}
