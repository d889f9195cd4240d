package org.railbench.plan;

import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Shape.Disc;
import org.railbench.plan.Shape.Patch;
import org.railbench.plan.Shape.Stroke;

/** The rails of a track element, and the signs that tell its kind. */
final class TrackMarks {
    private static final double LINE_LENGTH = 5;

    private TrackMarks() {}

    static List<Symbol.Leg> legs(Vertex vertex) {
        return vertex.ends.stream().map(TrackMarks::leg).toList();
    }

    private static Symbol.Leg leg(End end) {
        Vertex vertex = end.vertex;
        List<Spot> rail = new ArrayList<>();
        if (vertex.is(ElementKind.TRACK)) {
            rail.addAll(Polylines.reversed(
                    Polylines.firstHalf(end.sense() < 0 ? vertex.corners : Polylines.reversed(vertex.corners))));
        } else {
            double behind = vertex.is(ElementKind.LINE) ? LINE_LENGTH : vertex.is(ElementKind.BUFFER) ? 1 : 0;
            rail.add(vertex.corners.get(0).minus(end.heading.times(behind)));
        }
        rail.add(end.at);
        rail.addAll(end.lead);
        return new Symbol.Leg(
                end.id(), end.at, end.joined == null, new Stroke(Ink.RAIL, Polylines.withoutRepeats(rail)));
    }

    static List<Shape> marks(Vertex vertex) {
        Spot at = vertex.corners.get(0);
        double out = vertex.facing;
        List<Shape> marks = new ArrayList<>();
        switch (vertex.element.kind()) {
            case LINE -> {
                Spot base = at.plus(out * LINE_LENGTH, 0);
                marks.add(new Patch(Ink.RAIL, base.plus(0, -0.45), base.plus(out, 0), base.plus(0, 0.45)));
            }
            case BUFFER ->
                marks.add(new Stroke(
                        Ink.RAIL,
                        at.plus(1.4 * out, -0.6),
                        at.plus(out, -0.6),
                        at.plus(out, 0.6),
                        at.plus(1.4 * out, 0.6)));
            case DERAILER -> marks.add(new Patch(Ink.MARK, at.plus(-0.5, 0), at.plus(0.5, -0.8), at.plus(0.5, 0)));
            case POINT -> marks.add(wedge(vertex.end(TrackPort.STRAIGHT), vertex.end(TrackPort.DIVERGING)));
            case SLIP -> {
                marks.add(wedge(vertex.end(TrackPort.A1), vertex.end(TrackPort.A2)));
                marks.add(wedge(vertex.end(TrackPort.B1), vertex.end(TrackPort.B2)));
            }
            default -> {
                // Tracks and crossings are their rails alone.
            }
        }
        vertex.ends.stream()
                .filter(end -> end.joined == null)
                .forEach(end -> marks.add(new Disc(Ink.OPEN_END, end.at, 0.3)));
        return marks;
    }

    /** Filled between the legs where a machine works them, and open where none does. */
    private static Shape wedge(End one, End other) {
        return one.vertex.element.drive() == TrackElement.Drive.POWERED
                ? new Patch(Ink.MARK, one.vertex.corners.get(0), one.at, other.at)
                : new Stroke(Ink.MARK, one.at, other.at);
    }

    static Shape label(Vertex vertex, Space space) {
        Spot near = vertex.centre();
        int side = -1;
        if (vertex.is(ElementKind.POINT)) {
            side = (int) -vertex.end(TrackPort.DIVERGING).heading.y();
        } else if (vertex.is(ElementKind.LINE)) {
            // Its entry signal stands on the right of an arriving train.
            near = near.plus(vertex.facing * LINE_LENGTH * 0.7, 0);
            side = vertex.facing;
        } else if (vertex.is(ElementKind.BUFFER)) {
            String name = Shape.Text.shortened(vertex.element.name());
            Shape.Text behind =
                    new Shape.Text(Ink.NAME, near.plus(vertex.facing * (1.9 + Shape.Text.widthOf(name) / 2), 0), name);
            if (space.isFree(behind.bounds())) {
                space.take(behind);
                return behind;
            }
        }
        return space.label(Ink.NAME, vertex.element.name(), near, side);
    }
}
