package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.FieldLink;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.StationRunner;

/** The public API, as a program with a protocol of its own would use it. */
class StationRunnerTest {
    private final Station lhota =
            Stations.check(Stations.text("lhota")).stations().get(0).station().orElseThrow();
    private final List<Object> sent = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final StationRunner runner = new StationRunner(lhota, new SilentLink());

    @Test
    void everythingIsUnknownAtFirstAndTheQueueIsBounded() {
        runner.subscribe(step -> events.addAll(step.events()));
        IntStream.range(0, 33).forEach(unused -> runner.give(new Command.RequestRoute("L-L1")));
        runner.give(new Command.RequestRoute("L-L9"));
        runner.turn();
        assertEquals(32, runner.interlocking().queue().size());
        assertEquals(
                Optional.of("section 1aK is unknown"), runner.interlocking().whyWaiting("L-L1"));
        assertEquals(
                List.of("refused: the queue is full, with 32 requests", "refused: there is no route L-L9"),
                events.stream().skip(32).map(String::valueOf).toList());
        assertEquals(List.of(), sent);
    }

    @Test
    void aFailureStopsEverySignalAndThenThePolling() {
        runner.subscribe(step -> {
            throw new UnsupportedOperationException("a faulty subscriber");
        });
        assertThrows(UnsupportedOperationException.class, runner::turn);
        List<Object> expected = new ArrayList<>();
        Stream.of("L", "S", "L1", "L2", "S1", "S2")
                .forEach(signal -> expected.add(new Output.Signal(signal, Aspect.STOP)));
        expected.addAll(List.of("flush", "close"));
        assertThrows(IllegalStateException.class, runner::turn);
        assertEquals(expected, sent);
    }

    private final class SilentLink implements FieldLink {
        @Override
        public void send(Output output) {
            sent.add(output);
        }

        @Override
        public List<Reading> poll() {
            return List.of();
        }

        @Override
        public void flush() {
            sent.add("flush");
        }

        @Override
        public Duration now() {
            return Duration.ZERO;
        }

        @Override
        public void close() {
            sent.add("close");
        }
    }
}
