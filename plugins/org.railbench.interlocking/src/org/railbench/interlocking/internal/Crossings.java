package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;

/** Level crossings. One is open only while no route needs it and its sections are known to be free. */
public final class Crossings {
    private static final class State {
        private final LevelCrossing crossing;
        private Optional<Boolean> reported = Optional.empty();
        private boolean toldToClose = true;
        private long toldAt;

        State(LevelCrossing crossing) {
            this.crossing = crossing;
        }
    }

    private final Map<String, State> states = new LinkedHashMap<>();
    private final Duration closingTime;
    private final Effects effects;
    private final Sections sections;

    Crossings(Plan plan, Effects effects, Sections sections) {
        this.closingTime = plan.timers().crossingClosing();
        this.effects = effects;
        this.sections = sections;
        plan.infrastructure().levelCrossings().forEach(crossing -> states.put(crossing.name(), new State(crossing)));
    }

    public Optional<Boolean> reported(String crossing) {
        return get(crossing).reported;
    }

    public void update(Set<String> needed) {
        states.forEach((name, state) -> {
            boolean close =
                    needed.contains(name) || !state.crossing.sections().stream().allMatch(sections::isFree);
            if (close != state.toldToClose) {
                state.toldToClose = close;
                state.toldAt = effects.now();
                effects.send(new Output.Crossing(name, close));
            }
        });
    }

    void read(Reading.Crossing reading) {
        State state = get(reading.name());
        if (!state.reported.equals(reading.closed())) {
            state.reported = reading.closed();
            effects.tell(
                    Event.Topic.LEVEL_CROSSING,
                    reading.name(),
                    reading.closed().map(closed -> closed ? "closed" : "open").orElse("moving or unknown"));
        }
    }

    /** The contacts alone are not enough: they may still tell of the time before it was last opened. */
    boolean isSecured(String crossing) {
        State state = get(crossing);
        return state.toldToClose && effects.hasPassed(closingTime, state.toldAt) && state.reported.orElse(false);
    }

    List<String> sectionsOf(String crossing) {
        return get(crossing).crossing.sections();
    }

    private State get(String crossing) {
        return Plan.lookUp(states, "level crossing", crossing);
    }

    void transfer(StateTransfer transfer) {
        for (State state : states.values()) {
            state.reported = transfer.flag(state.reported);
            state.toldToClose = transfer.flag(state.toldToClose);
            state.toldAt = state.toldToClose ? transfer.timer(state.toldAt, closingTime) : StateTransfer.LONG_AGO;
        }
    }
}
