package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Step;

/** The time of the present step, and what the step has given out so far. */
public final class Effects {
    private final List<Output> outputs = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private long now;
    private long nextDeadline;

    public boolean isDue(Duration time) {
        return time.toMillis() >= nextDeadline;
    }

    public void begin(Duration time) {
        if (time.toMillis() < now) {
            throw new IllegalArgumentException("Time has run backwards, to " + time);
        }
        now = time.toMillis();
        nextDeadline = Long.MAX_VALUE;
        outputs.clear();
        events.clear();
    }

    public Step finish(List<Reading> readings, List<Command> commands) {
        // What a step has changed may let something go on that it had already looked at, or start a timer.
        if (!events.isEmpty() || !outputs.isEmpty()) {
            nextDeadline = now;
        }
        return new Step(Duration.ofMillis(now), readings, commands, outputs, events);
    }

    /** In milliseconds. */
    long now() {
        return now;
    }

    /** Whether that long has passed since then. If not, a step will take place when it has. */
    boolean hasPassed(Duration delay, long since) {
        long deadline = since + delay.toMillis();
        if (deadline > now) {
            nextDeadline = Math.min(nextDeadline, deadline);
        }
        return deadline <= now;
    }

    void send(Output output) {
        outputs.add(output);
    }

    void tell(Event.Topic topic, String subject, Object detail) {
        events.add(new Event(topic, subject, detail.toString()));
    }

    /** Makes the next step look at everything, as it must after a state has been put back. */
    void wake() {
        nextDeadline = now;
    }
}
