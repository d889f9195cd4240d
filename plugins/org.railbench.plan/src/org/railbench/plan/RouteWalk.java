package org.railbench.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.TrackPort;

/** Follows a row of the table over the track. */
final class RouteWalk {
    private RouteWalk() {}

    /** The start is null if its signal stands nowhere, and the goal is null unless the route ends at a signal. */
    static List<ElementEnd> from(End start, ElementEnd goal, Route route) {
        Set<ElementEnd> path = new LinkedHashSet<>();
        End leaving = start;
        while (leaving != null && leaving.joined != null) {
            End entry = leaving.joined;
            boolean listed = entry.vertex
                    .element
                    .section()
                    .map(route.sections()::contains)
                    .orElse(true);
            if (!listed || !path.add(entry.id())) {
                break;
            }
            leaving = exit(entry, route);
            if (leaving != null && (!path.add(leaving.id()) || leaving.id().equals(goal))) {
                break;
            }
        }
        return List.copyOf(path);
    }

    private static End exit(End entry, Route route) {
        Vertex vertex = entry.vertex;
        boolean diverges = route.points().contains(new PointSetting(vertex.element.name(), PointPosition.DIVERGING));
        boolean slips = diverges && vertex.is(ElementKind.SLIP);
        return vertex.end(
                switch (entry.port) {
                    case A -> TrackPort.B;
                    case B -> TrackPort.A;
                    case TIP -> diverges ? TrackPort.DIVERGING : TrackPort.STRAIGHT;
                    case STRAIGHT, DIVERGING -> TrackPort.TIP;
                    case A1 -> slips ? TrackPort.B2 : TrackPort.B1;
                    case A2 -> slips ? TrackPort.B1 : TrackPort.B2;
                    case B1 -> slips ? TrackPort.A2 : TrackPort.A1;
                    case B2 -> slips ? TrackPort.A1 : TrackPort.A2;
                });
    }
}
