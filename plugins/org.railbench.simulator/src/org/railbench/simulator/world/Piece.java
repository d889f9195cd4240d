package org.railbench.simulator.world;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** A track element as a physical thing: it has a length, neighbours and perhaps blades. */
final class Piece {
    private static final int TRACK_METRES = 100;
    private static final int LINE_METRES = 200;
    private static final int POINT_METRES = 30;
    /** A point machine finishes its stroke within this share of the time for which it is driven. */
    private static final double STROKE_SHARE = 0.8;

    /** One end of a piece. */
    record Port(Piece piece, TrackPort name) {}

    private final TrackElement element;
    private final Map<TrackPort, Port> neighbours = new EnumMap<>(TrackPort.class);
    private final Map<TrackPort, List<Signal>> signals = new EnumMap<>(TrackPort.class);
    /** From 0, straight or off the rail, to 1, diverging or on it. */
    private double blades;

    private boolean stuck;

    Piece(TrackElement element) {
        this.element = element;
        blades = element.kind() == ElementKind.DERAILER || element.drive() == TrackElement.Drive.RETURNS_DIVERGING
                ? 1
                : 0;
    }

    TrackElement element() {
        return element;
    }

    ElementKind kind() {
        return element.kind();
    }

    /** Empty for a buffer. */
    String section() {
        return element.section().orElse("");
    }

    double metres() {
        return switch (kind()) {
            case TRACK -> element.length().orElse(TRACK_METRES);
            case LINE -> LINE_METRES;
            default -> POINT_METRES;
        };
    }

    void join(TrackPort port, Port neighbour) {
        neighbours.put(port, neighbour);
    }

    Port neighbour(TrackPort port) {
        return neighbours.get(port);
    }

    void add(Signal signal) {
        if (signal.type() != SignalType.DISTANT) {
            signals.computeIfAbsent(signal.at().port(), unused -> new ArrayList<>())
                    .add(signal);
        }
    }

    /** The main and shunt signals that a train meets as it leaves by that port. */
    List<Signal> signalsAt(TrackPort port) {
        return signals.getOrDefault(port, List.of());
    }

    /** The position at the end of the blades' travel that is counted as 1. */
    PointPosition thrownPosition() {
        return kind() == ElementKind.DERAILER ? PointPosition.ON : PointPosition.DIVERGING;
    }

    List<PointPosition> endPositions() {
        return List.of(thrownPosition(), thrownPosition().opposite());
    }

    boolean lies(PointPosition position) {
        return blades == (position == thrownPosition() ? 1 : 0);
    }

    void setStuck(boolean isStuck) {
        stuck = isStuck;
    }

    /** Returns whether the blades have moved. */
    boolean move(PointPosition position, double shareOfThrowTime) {
        double before = blades;
        double travel = stuck ? 0 : shareOfThrowTime / STROKE_SHARE;
        blades = position == thrownPosition() ? Math.min(1, blades + travel) : Math.max(0, blades - travel);
        return blades != before;
    }

    /** Where a train that enters by that port comes out as the blades lie; empty if it would be derailed. */
    Optional<TrackPort> wayFrom(TrackPort entry) {
        boolean straight = blades == 0;
        if (blades != 0 && blades != 1) {
            return Optional.empty();
        }
        boolean trailable = element.drive() == TrackElement.Drive.RETURNS_STRAIGHT
                || element.drive() == TrackElement.Drive.RETURNS_DIVERGING;
        return switch (entry) {
            case A -> Optional.of(TrackPort.B).filter(exit -> straight);
            case B -> Optional.of(TrackPort.A).filter(exit -> straight);
            case TIP -> Optional.of(straight ? TrackPort.STRAIGHT : TrackPort.DIVERGING);
            case STRAIGHT -> Optional.of(TrackPort.TIP).filter(exit -> straight || trailable);
            case DIVERGING -> Optional.of(TrackPort.TIP).filter(exit -> !straight || trailable);
            default -> Optional.of(across(entry, straight));
        };
    }

    private static TrackPort across(TrackPort entry, boolean straight) {
        return switch (entry) {
            case A1 -> straight ? TrackPort.B1 : TrackPort.B2;
            case A2 -> straight ? TrackPort.B2 : TrackPort.B1;
            case B1 -> straight ? TrackPort.A1 : TrackPort.A2;
            default -> straight ? TrackPort.A2 : TrackPort.A1;
        };
    }

    @Override
    public String toString() {
        return kind().name().toLowerCase(Locale.ROOT) + " " + element.name();
    }
}
