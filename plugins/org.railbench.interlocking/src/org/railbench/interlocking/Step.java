package org.railbench.interlocking;

import java.time.Duration;
import java.util.List;

/** One step of the interlocking: what went in, and what came out. */
public record Step(
        Duration time, List<Reading> readings, List<Command> commands, List<Output> outputs, List<Event> events) {
    public Step {
        readings = List.copyOf(readings);
        commands = List.copyOf(commands);
        outputs = List.copyOf(outputs);
        events = List.copyOf(events);
    }
}
