package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.TrackElement;

/** What is known of how one point, slip or derailer lies. */
final class PointMachine {
    private static final List<PointPosition> POSITIONS = List.of(PointPosition.values());

    private final TrackElement element;
    private final Timers timers;
    private final Effects effects;

    private Optional<PointPosition> reported = Optional.empty();
    private boolean detected;
    /** Without detection, the position that a whole throw, a spring or the operator's word vouches for. */
    private PointPosition trusted;

    private PointPosition target;
    private long thrownAt;
    private long reportedAt;

    /** Null after a transfer, which leaves the wording for when it is needed. */
    private String announced = "unknown";

    PointMachine(TrackElement element, boolean detected, Timers timers, Effects effects) {
        this.element = element;
        this.detected = detected;
        this.timers = timers;
        this.effects = effects;
        if (!detected && normalPosition().isPresent()) {
            trusted = normalPosition().get();
            reported = normalPosition();
        }
    }

    TrackElement element() {
        return element;
    }

    /** Where a self-returning point goes back to. */
    Optional<PointPosition> normalPosition() {
        return switch (element.drive()) {
            case RETURNS_STRAIGHT -> Optional.of(PointPosition.STRAIGHT);
            case RETURNS_DIVERGING -> Optional.of(PointPosition.DIVERGING);
            default -> Optional.empty();
        };
    }

    Optional<PointPosition> position() {
        return isMoving() ? Optional.empty() : reported.filter(position -> detected || position == trusted);
    }

    boolean isDetected() {
        return detected;
    }

    boolean isMoving() {
        return target != null;
    }

    boolean isMovingTo(PointPosition position) {
        return target == position;
    }

    void read(Reading.Point reading) {
        if (!reading.position().equals(reported)) {
            reportedAt = effects.now();
        }
        reported = reading.position();
        detected = reading.detected();
        settle();
    }

    void drive(PointPosition position) {
        target = position;
        trusted = null;
        thrownAt = effects.now();
        if (!detected) {
            reported = Optional.empty();
        }
        effects.send(new Output.Point(element.name(), position));
        settle();
    }

    void takeOperatorsWord(PointPosition position) {
        trusted = position;
        reported = Optional.of(position);
        settle();
    }

    /** Ends a throw that has arrived or is overdue. */
    void settle() {
        if (isMoving() && reported.equals(Optional.of(target))) {
            // Contacts may still tell of the time before the throw, so they too wait for its end.
            if (effects.hasPassed(timers.pointThrow(), detected ? thrownAt : reportedAt)) {
                trusted = target;
                target = null;
            }
        } else if (isMoving() && effects.hasPassed(timers.pointThrow().plus(timers.reaction()), thrownAt)) {
            effects.tell(Event.Topic.ALERT, "", "point " + element.name() + " has not gone " + target);
            target = null;
        }
        String state = describe();
        if (!state.equals(announced)) {
            announced = state;
            effects.tell(Event.Topic.POINT, element.name(), state);
        }
    }

    private String describe() {
        return isMoving()
                ? "moving"
                : position()
                        .map(position -> position + (detected ? "" : ", not detected"))
                        .orElse("unknown");
    }

    void transfer(StateTransfer state) {
        reported = state.optional(POSITIONS, reported);
        detected = state.flag(detected);
        trusted = state.constant(POSITIONS, detected ? null : trusted);
        target = state.constant(POSITIONS, target);
        if (isMoving()) {
            boolean arrived = reported.equals(Optional.of(target));
            thrownAt = state.timer(
                    thrownAt, timers.pointThrow().plus(arrived && detected ? Duration.ZERO : timers.reaction()));
            reportedAt = arrived && !detected ? state.timer(reportedAt, timers.pointThrow()) : StateTransfer.LONG_AGO;
        }
        announced = null;
    }
}
