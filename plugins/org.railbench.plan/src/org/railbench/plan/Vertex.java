package org.railbench.plan;

import java.util.List;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** A track element while its plan is worked out. */
final class Vertex {
    final TrackElement element;
    final List<End> ends;
    /** 1 if its a ends or its tip lie to the left, -1 if to the right. */
    int facing = 1;

    List<Spot> corners;
    /** Whether the corners were given, and not found. */
    boolean placed;

    Vertex(TrackElement element) {
        this.element = element;
        List<TrackPort> ports =
                switch (element.kind()) {
                    case LINE, BUFFER -> List.of(TrackPort.A);
                    case POINT -> List.of(TrackPort.TIP, TrackPort.STRAIGHT, TrackPort.DIVERGING);
                    case SLIP, CROSSING -> List.of(TrackPort.A1, TrackPort.A2, TrackPort.B1, TrackPort.B2);
                    default -> List.of(TrackPort.A, TrackPort.B);
                };
        ends = ports.stream().map(port -> new End(this, port)).toList();
    }

    Key key() {
        return Key.of(element);
    }

    boolean is(ElementKind kind) {
        return element.kind() == kind;
    }

    /** Null if it has no such port. */
    End end(TrackPort port) {
        return ends.stream().filter(end -> end.port == port).findFirst().orElse(null);
    }

    List<End> joinedEnds() {
        return ends.stream().filter(end -> end.joined != null).toList();
    }

    boolean isAlone() {
        return joinedEnds().isEmpty();
    }

    boolean isDiamond() {
        return ends.size() == 4;
    }

    boolean branches() {
        return ends.size() > 2;
    }

    /** Which way through a diamond is best drawn level: 1, 2, or 0 in the middle of a scissors crossover. */
    int levelAxis() {
        int first = levelNeighbours(TrackPort.A1, TrackPort.B1);
        int second = levelNeighbours(TrackPort.A2, TrackPort.B2);
        if (first + second == 0) {
            return 0;
        }
        return first >= second ? 1 : 2;
    }

    private int levelNeighbours(TrackPort one, TrackPort other) {
        return (int) Stream.of(end(one).joined, end(other).joined)
                .filter(far -> far == null || far.port != TrackPort.DIVERGING)
                .count();
    }

    Spot centre() {
        return Polylines.middle(corners);
    }

    /** The first or last corner, whichever is nearer. */
    Spot endNearest(Spot spot) {
        Spot last = corners.get(corners.size() - 1);
        return last.distanceTo(spot) < corners.get(0).distanceTo(spot) ? last : corners.get(0);
    }

    void shift(Spot step) {
        corners = corners.stream().map(corner -> corner.plus(step)).toList();
    }
}
