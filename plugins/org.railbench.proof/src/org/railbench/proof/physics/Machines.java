package org.railbench.proof.physics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.internal.StateTransfer;

/** The point machines and the barriers: how they lie, and since when they move. */
public final class Machines {
    private static final List<PointPosition> POSITIONS = List.of(PointPosition.values());

    private enum Barrier {
        CLOSED,
        CLOSING,
        OPEN
    }

    private static final List<Barrier> BARRIERS = List.of(Barrier.values());

    private final Tracks tracks;
    private final Timers timers;
    private final List<LevelCrossing> crossings;
    private final List<Reading> readings;
    private final boolean[] detected;
    private final PointPosition[] positions;
    private final boolean[] moving;
    private final long[] thrownAt;
    private final Barrier[] barriers;
    private final long[] closingSince;

    Machines(Tracks tracks, Timers timers, List<Reading> readings) {
        this.tracks = tracks;
        this.timers = timers;
        this.readings = readings;
        crossings = tracks.infrastructure().levelCrossings();
        int points = tracks.points().size();
        detected = new boolean[points];
        positions = new PointPosition[points];
        moving = new boolean[points];
        thrownAt = new long[points];
        for (int point = 0; point < points; point++) {
            TrackElement element = tracks.points().get(point);
            detected[point] = hasContacts(element);
            positions[point] = firstPosition(element);
            reportPoint(point);
        }
        barriers = new Barrier[crossings.size()];
        closingSince = new long[crossings.size()];
        IntStream.range(0, barriers.length).forEach(crossing -> setBarrier(crossing, Barrier.CLOSED));
    }

    private boolean hasContacts(TrackElement element) {
        List<FieldModule> modules = tracks.infrastructure().wiring().modules();
        return modules.isEmpty()
                || modules.stream()
                        .flatMap(module -> module.registers().stream())
                        .anyMatch(register -> register.direction() == Register.Direction.READ
                                && register.kind() == element.kind()
                                && register.element().equals(element.name()));
    }

    private static PointPosition firstPosition(TrackElement element) {
        if (element.kind() == ElementKind.DERAILER) {
            return PointPosition.ON;
        }
        return element.drive() == TrackElement.Drive.RETURNS_DIVERGING
                ? PointPosition.DIVERGING
                : PointPosition.STRAIGHT;
    }

    /** Null while it moves. */
    public PointPosition position(int point) {
        return moving[point] ? null : positions[point];
    }

    public boolean isDetected(int point) {
        return detected[point];
    }

    /** Returns whether the blades leave where they were. */
    boolean drive(int point, PointPosition position, long now) {
        if (!detected[point]) {
            // All that a module without contacts reports is that it has taken the order.
            readings.add(new Reading.Point(tracks.points().get(point).name(), Optional.of(position), false));
        }
        if (positions[point] == position) {
            return false;
        }
        positions[point] = position;
        moving[point] = true;
        thrownAt[point] = now;
        reportPoint(point);
        return true;
    }

    public void setByHand(int point, PointPosition position) {
        positions[point] = position;
        reportPoint(point);
    }

    private void reportPoint(int point) {
        if (detected[point]) {
            readings.add(
                    new Reading.Point(tracks.points().get(point).name(), Optional.ofNullable(position(point)), true));
        }
    }

    void work(Output.Crossing order, long now) {
        for (int crossing = 0; crossing < barriers.length; crossing++) {
            if (crossings.get(crossing).name().equals(order.name())
                    && order.closed() == (barriers[crossing] == Barrier.OPEN)) {
                closingSince[crossing] = now;
                setBarrier(crossing, order.closed() ? Barrier.CLOSING : Barrier.OPEN);
            }
        }
    }

    private void setBarrier(int crossing, Barrier barrier) {
        barriers[crossing] = barrier;
        readings.add(new Reading.Crossing(
                crossings.get(crossing).name(),
                barrier == Barrier.CLOSING ? Optional.empty() : Optional.of(barrier == Barrier.CLOSED)));
    }

    /** A level crossing on the section that is not closed to the road; null if there is none. */
    String openCrossingOn(int section) {
        for (int crossing = 0; crossing < barriers.length; crossing++) {
            if (barriers[crossing] != Barrier.CLOSED
                    && section != Leg.NONE
                    && crossings
                            .get(crossing)
                            .sections()
                            .contains(tracks.sections().get(section))) {
                return crossings.get(crossing).name();
            }
        }
        return null;
    }

    /** Ends each movement that has had its time. None ends sooner, which is the worst case. */
    public void runUntil(long now) {
        for (int point = 0; point < moving.length; point++) {
            if (moving[point] && thrownAt[point] + timers.pointThrow().toMillis() <= now) {
                moving[point] = false;
                reportPoint(point);
            }
        }
        for (int crossing = 0; crossing < barriers.length; crossing++) {
            if (barriers[crossing] == Barrier.CLOSING
                    && closingSince[crossing] + timers.crossingClosing().toMillis() <= now) {
                setBarrier(crossing, Barrier.CLOSED);
            }
        }
    }

    void transfer(StateTransfer state) {
        for (int point = 0; point < moving.length; point++) {
            positions[point] = state.constant(POSITIONS, positions[point]);
            moving[point] = state.flag(moving[point]);
            if (moving[point]) {
                thrownAt[point] = state.timer(thrownAt[point], timers.pointThrow());
            }
        }
        for (int crossing = 0; crossing < barriers.length; crossing++) {
            barriers[crossing] = state.constant(BARRIERS, barriers[crossing]);
            if (barriers[crossing] == Barrier.CLOSING) {
                closingSince[crossing] = state.timer(closingSince[crossing], timers.crossingClosing());
            }
        }
    }
}
