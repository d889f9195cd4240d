package org.railbench.simulator.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.PointState;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.SectionState;
import org.railbench.simulator.world.World;

/** What a scenario can expect something of. */
public enum Observable {
    SIGNAL(Aspect.values()),
    SECTION("free", "occupied", "unknown", "locked", "unlocked", "closed"),
    POINT("straight", "diverging", "on", "off", "moving", "unknown", "locked", "unlocked"),
    CONSENT("held", "away"),
    LEVEL_CROSSING("open", "closed", "unknown"),
    ROUTE(RouteState.values()),
    TRAIN("moving", "standing", "gone"),
    /** The signal or buffer at which a train stands. */
    TRAIN_PLACE,
    /** The train number on a section, or none. */
    NUMBER,
    /** Words in the reason why a route waits. */
    WAITING;

    /** Of a signal: it promises no more than the simulated field allows. */
    public static final String SAFE = "safe";

    private final List<String> states;

    Observable(Enum<?>[] states) {
        this.states = Stream.of(states).map(String::valueOf).toList();
    }

    Observable(String... states) {
        this.states = List.of(states);
    }

    /** The states that can be expected; empty if any text can. */
    public List<String> states() {
        return this == SIGNAL ? Stream.concat(states.stream(), Stream.of(SAFE)).toList() : states;
    }

    /** Whether it is seen in the field rather than asked of the interlocking. */
    boolean needsField() {
        return this == TRAIN || this == TRAIN_PLACE;
    }

    boolean matches(List<String> actual, String expected) {
        return this == WAITING ? actual.get(0).contains(expected) : actual.contains(expected);
    }

    /** All that is true of the subject now. A signal is judged by its lamps where there is a simulated field. */
    public List<String> statesOf(String subject, Interlocking interlocking, Optional<World> world) {
        return switch (this) {
            case SIGNAL ->
                List.of(world.map(seen -> seen.shown(subject))
                        .or(() -> interlocking.confirmedAspect(subject))
                        .map(String::valueOf)
                        .orElse("unknown"));
            case SECTION -> of(interlocking.section(subject));
            case POINT -> of(interlocking.point(subject));
            case CONSENT -> List.of(interlocking.holdsConsent(subject) ? "held" : "away");
            case LEVEL_CROSSING ->
                List.of(interlocking
                        .isClosed(subject)
                        .map(closed -> closed ? "closed" : "open")
                        .orElse("unknown"));
            case ROUTE ->
                Stream.concat(
                                Stream.of(interlocking.route(subject).toString()),
                                interlocking.route(subject) == RouteState.IDLE
                                        ? Stream.empty()
                                        : interlocking.whyWaiting(subject).stream())
                        .toList();
            case NUMBER -> List.of(interlocking.section(subject).trainNumber().orElse("none"));
            case WAITING -> List.of(interlocking.whyWaiting(subject).orElse("nothing holds it"));
            default -> ofTrain(subject, world.orElseThrow());
        };
    }

    private static List<String> of(SectionState section) {
        List<String> states = new ArrayList<>(
                List.of(section.occupancy().toString(), section.route().isPresent() ? "locked" : "unlocked"));
        if (section.closed()) {
            states.add("closed");
        }
        return states;
    }

    private static List<String> of(PointState point) {
        return List.of(
                point.position().map(String::valueOf).orElse(point.moving() ? "moving" : "unknown"),
                point.locked() ? "locked" : "unlocked");
    }

    private List<String> ofTrain(String train, World world) {
        if (!world.hasTrain(train)) {
            return List.of("gone");
        }
        return this == TRAIN_PLACE && !world.standsAt(train).isEmpty()
                ? world.standsAt(train)
                : List.of(world.isMoving(train) ? "moving" : "standing", "in section " + world.sectionOf(train));
    }
}
