package org.railbench.interlocking.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.TrackElement;

/** Line consent: the right to send trains onto a line. */
public final class Consents {
    private static final class State {
        private Optional<Boolean> given;
        private boolean wanted;
        private boolean held;
    }

    private final Map<String, State> states = new LinkedHashMap<>();
    private final Effects effects;
    private final Sections sections;
    private final Locks locks;

    Consents(Plan plan, Effects effects, Sections sections, Locks locks) {
        this.effects = effects;
        this.sections = sections;
        this.locks = locks;
        Set<String> withInput = plan.withInput(ElementKind.CONSENT);
        for (TrackElement element : plan.infrastructure().elements()) {
            if (element.kind() == ElementKind.LINE) {
                State state = new State();
                // With no input, the neighbour agrees at once.
                state.given = withInput.contains(element.name()) ? Optional.empty() : Optional.of(true);
                states.put(element.name(), state);
            }
        }
    }

    /** Consent that the neighbour's input no longer confirms counts for nothing, even while it cannot change hands. */
    public boolean isHeld(String line) {
        State state = get(line);
        return state.held && state.given.orElse(false);
    }

    public void update() {
        states.forEach(this::update);
    }

    private void update(String line, State state) {
        boolean agreed = state.wanted && state.given.orElse(state.held);
        if (agreed != state.held && whyFixed(line).isEmpty()) {
            announcing(line, () -> state.held = agreed);
        }
    }

    void read(Reading.Consent reading) {
        announcing(reading.line(), () -> get(reading.line()).given = reading.given());
    }

    /** Returns why not, if it cannot be asked for or given back now. */
    Optional<String> want(String line, boolean wanted) {
        State state = get(line);
        if (state.wanted == wanted) {
            return Optional.empty();
        }
        Optional<String> obstacle = whyFixed(line);
        if (obstacle.isEmpty()) {
            state.wanted = wanted;
            effects.send(new Output.Consent(line, wanted));
            update(line, state);
        }
        return obstacle;
    }

    private Optional<String> whyFixed(String line) {
        return sections.whyNotFree(line).or(() -> locks.whyLocked(line));
    }

    private void announcing(String line, Runnable change) {
        boolean before = isHeld(line);
        change.run();
        if (isHeld(line) != before) {
            effects.tell(Event.Topic.CONSENT, line, before ? "not held" : "held");
        }
    }

    private State get(String line) {
        return Plan.lookUp(states, "line", line);
    }

    void transfer(StateTransfer transfer) {
        for (State state : states.values()) {
            state.given = transfer.flag(state.given);
            state.wanted = transfer.flag(state.wanted);
            state.held = transfer.flag(state.held);
        }
    }
}
