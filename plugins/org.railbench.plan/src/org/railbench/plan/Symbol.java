package org.railbench.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Placement;

/**
 * One element, signal, section name or level crossing as it is drawn.
 *
 * @param corners what a placement must say to keep it here; empty for a section, which follows its elements
 * @param legs the rails of a track element, one for each port
 * @param marks all else, its label included
 */
public record Symbol(Key key, List<Spot> corners, List<Leg> legs, List<Shape> marks) {
    /**
     * The rail from the middle of an element out to where its neighbour begins.
     *
     * @param port where the element's own shape ends, and a connection starts
     * @param pieces the rail as it is painted: whole, unless it passes beneath another
     */
    public record Leg(ElementEnd end, Spot port, boolean open, Shape.Stroke rail, List<Shape.Stroke> pieces) {
        Leg(ElementEnd end, Spot port, boolean open, Shape.Stroke rail) {
            this(end, port, open, rail, List.of(rail));
        }
    }

    /** In the order of painting. */
    public List<Shape> shapes() {
        return Stream.<Shape>concat(legs.stream().flatMap(leg -> leg.pieces().stream()), marks.stream())
                .toList();
    }

    public Box bounds() {
        return Box.union(shapes().stream().map(Shape::bounds));
    }

    /** The middle of a point, slip, crossing or derailer, out to its ports; empty for all else. */
    public Optional<Box> core() {
        if (legs.size() <= 2 && key.kind() != ElementKind.DERAILER) {
            return Optional.empty();
        }
        return Optional.of(Box.union(Stream.concat(
                Stream.of(Box.around(legs.stream().map(Leg::port).toList())),
                marks.stream().filter(Shape.Patch.class::isInstance).map(Shape::bounds))));
    }

    Placement stretchedBy(List<ElementEnd> ends, Spot step) {
        List<Spot> moving = legs.stream()
                .filter(leg -> ends.contains(leg.end()))
                .map(Leg::port)
                .toList();
        return new Placement(
                key.kind(),
                key.name(),
                corners.stream()
                        .map(corner -> (moving.contains(corner) ? corner.plus(step) : corner).onGrid())
                        .toList());
    }

    public Placement movedBy(Spot step) {
        return new Placement(
                key.kind(),
                key.name(),
                corners.stream().map(corner -> corner.plus(step).onGrid()).toList());
    }
}
