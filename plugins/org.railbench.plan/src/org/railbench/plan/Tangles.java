package org.railbench.plan;

import java.util.List;

/** Judges how well a drawn graph's elements without a placement were fitted in among the others. */
final class Tangles {
    private Tangles() {}

    /** The loops and bridges at such elements. What was placed is as its author wants it, and does not count. */
    static long in(Graph graph) {
        long loops = graph.links().stream()
                .filter(end -> isFound(end, end.joined) && Polylines.turnsBack(end, end.joined))
                .count();
        long bridges = graph.vertices().stream()
                .flatMap(vertex -> vertex.ends.stream())
                .flatMap(over -> over.beneath.stream().filter(under -> isFound(over, under)))
                .count();
        return loops + bridges;
    }

    /** Loose elements are passed over, so that putting one down never changes the rest of the plan. */
    private static boolean isFound(End one, End other) {
        return !one.vertex.isAlone() && !other.vertex.isAlone() && !(one.vertex.placed && other.vertex.placed);
    }

    static boolean hasPlacements(Graph graph) {
        return connected(graph).stream().anyMatch(vertex -> vertex.placed);
    }

    /** Whether over three quarters are placed: too much of a drawing to give up for the sake of the rest. */
    static boolean isNearlyPlaced(Graph graph) {
        List<Vertex> all = connected(graph);
        return 4 * all.stream().filter(vertex -> !vertex.placed).count() < all.size();
    }

    private static List<Vertex> connected(Graph graph) {
        return graph.vertices().stream().filter(vertex -> !vertex.isAlone()).toList();
    }
}
