package org.railbench.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.TrackPort;

/** One port of an element while its plan is worked out. */
final class End {
    final Vertex vertex;
    final TrackPort port;
    /** Null while the end is open. */
    End joined;

    Spot at;
    /** One step out of the element: x is 1 or -1, and y is 0 unless the rail leaves at 45 degrees. */
    Spot heading;
    /** From the port to the joint. */
    List<Spot> lead = List.of();

    /** The lane that the automatic layout gave a rail between two slanted ports which cannot go straight. */
    OptionalDouble detour = OptionalDouble.empty();

    /** The ends whose rails pass beneath this one's. */
    final List<End> beneath = new ArrayList<>();

    End(Vertex vertex, TrackPort port) {
        this.vertex = vertex;
        this.port = port;
    }

    ElementEnd id() {
        return new ElementEnd(vertex.element.kind(), vertex.element.name(), port);
    }

    /** 1 for the ends that an element faces, and -1 for those behind it. */
    int sense() {
        return switch (port) {
            case A, TIP, A1, A2 -> -1;
            case B, STRAIGHT, DIVERGING, B1, B2 -> 1;
        };
    }

    /** 1 on the right of the element and -1 on its left. */
    int side() {
        return sense() * vertex.facing;
    }

    /** Whether the rail runs on to the neighbour without turning back. */
    boolean runsOn() {
        return joined != null && joined.side() != side();
    }

    /** Whether the automatic layout takes the rail out of this port to another lane. */
    boolean isSlanted() {
        return switch (port) {
            case DIVERGING -> true;
            case A1, B1 -> vertex.levelAxis() != 1;
            case A2, B2 -> vertex.levelAxis() != 2;
            case A, B, TIP, STRAIGHT -> false;
        };
    }

    Spot joint() {
        return lead.isEmpty() ? at : lead.get(lead.size() - 1);
    }
}
