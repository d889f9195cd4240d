package org.railbench.plan;

import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.ElementKind;

/** Gives every element its corners: as placed, or else by the automatic layout. */
final class Positions {
    private static final int PART_GAP = 2 * Lanes.PITCH;
    private static final int SHORT_TRACK = 8;

    private Positions() {}

    /** Whether the few elements without a placement go beside their neighbours, rather than where a fresh layout would. */
    static boolean followsPlacements(int unplaced, int all) {
        return 2 * unplaced < all;
    }

    static void assign(Graph graph) {
        graph.vertices()
                .forEach(vertex -> vertex.placed = graph.placement(vertex.key()).isPresent());
        List<Vertex> linked = graph.vertices().stream()
                .filter(vertex -> !vertex.placed || !vertex.isAlone())
                .toList();
        int unplaced = (int) linked.stream().filter(vertex -> !vertex.placed).count();
        boolean follows = followsPlacements(unplaced, linked.size());
        List<Spot> drawn = new ArrayList<>();
        if (follows) {
            graph.vertices().forEach(vertex -> graph.placement(vertex.key()).ifPresent(drawn::addAll));
        }
        double top = drawn.isEmpty() ? 0 : Box.around(drawn).bottom() + PART_GAP;
        for (Facings facings : Facings.partsOf(graph.vertices())) {
            List<Vertex> part = facings.leftToRight(0);
            boolean anchored = part.stream().anyMatch(vertex -> vertex.placed);
            if (anchored && (follows || part.size() == 1)) {
                growFromPlaced(part, graph);
            } else {
                top = Draft.of(facings, part).putBelow(top) + PART_GAP;
                part.stream().filter(vertex -> vertex.placed).forEach(vertex -> place(vertex, graph));
            }
        }
    }

    private static void place(Vertex vertex, Graph graph) {
        List<Spot> corners =
                Polylines.withoutRepeats(graph.placement(vertex.key()).orElseThrow());
        vertex.corners = vertex.is(ElementKind.TRACK) && corners.size() > 1 ? corners : around(vertex, corners.get(0));
    }

    private static List<Spot> around(Vertex vertex, Spot centre) {
        return vertex.is(ElementKind.TRACK)
                ? List.of(centre.plus(-SHORT_TRACK / 2.0, 0), centre.plus(SHORT_TRACK / 2.0, 0))
                : List.of(centre);
    }

    private static void growFromPlaced(List<Vertex> part, Graph graph) {
        List<Vertex> done =
                new ArrayList<>(part.stream().filter(vertex -> vertex.placed).toList());
        done.forEach(vertex -> place(vertex, graph));
        double agreement = done.stream()
                .flatMap(vertex -> vertex.joinedEnds().stream())
                .filter(end -> end.joined.vertex.placed)
                .mapToDouble(end -> end.side()
                        * Math.signum(end.joined.vertex.centre().x()
                                - end.vertex.centre().x()))
                .sum();
        if (agreement < 0) {
            part.forEach(vertex -> vertex.facing *= -1);
        }
        for (int next = 0; next < done.size(); next++) {
            for (End end : done.get(next).joinedEnds()) {
                if (end.joined.vertex.corners == null) {
                    putBeside(end, done);
                    done.add(end.joined.vertex);
                }
            }
        }
    }

    private static void putBeside(End end, List<Vertex> done) {
        Vertex vertex = end.joined.vertex;
        Box from = Box.around(end.vertex.corners);
        double drop = end.isSlanted() || end.joined.isSlanted() ? Lanes.PITCH : 0;
        double reach = drop + 2 + (vertex.is(ElementKind.TRACK) ? SHORT_TRACK / 2.0 : 0);
        double x = end.side() > 0 ? from.right() + reach : from.left() - reach;
        vertex.corners = around(
                vertex,
                new Spot(x, end.vertex.endNearest(new Spot(x, from.top())).y() + drop));
        while (done.stream()
                .anyMatch(other -> Box.around(other.corners)
                        .grown(1)
                        .overlaps(Box.around(vertex.corners).grown(0.5)))) {
            vertex.shift(new Spot(0, Lanes.PITCH));
        }
    }
}
