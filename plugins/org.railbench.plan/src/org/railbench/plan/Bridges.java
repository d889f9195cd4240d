package org.railbench.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.ElementEnd;

/** Where two rails cross without a diamond, breaks one and gives the other the parapets of a bridge. */
final class Bridges {
    private static final double NEARLY = 1e-6;
    private static final double HALF_GAP = 0.95;
    private static final double HALF_WIDTH = 0.42;
    private static final double HALF_LENGTH = 1;
    private static final double FLARE = 0.25;
    /** Bounds the work on a heap of elements that were all placed on each other. */
    private static final int MOST_CROSSINGS = 5000;

    /** One straight piece of a leg. */
    private record Piece(Symbol.Leg leg, Spot from, Spot to) {
        double left() {
            return Math.min(from.x(), to.x());
        }

        Spot way() {
            return to.minus(from);
        }
    }

    private final Graph graph;
    private final Map<ElementEnd, List<Spot>> gaps = new HashMap<>();
    private final Map<Key, Set<Shape>> parapets = new HashMap<>();
    private int crossings;

    private Bridges(Graph graph) {
        this.graph = graph;
    }

    static List<Symbol> in(Graph graph, List<Symbol> elements) {
        Bridges bridges = new Bridges(graph);
        List<Piece> pieces = new ArrayList<>();
        for (Symbol element : elements) {
            for (Symbol.Leg leg : element.legs()) {
                List<Spot> corners = leg.rail().corners();
                for (int next = 1; next < corners.size(); next++) {
                    pieces.add(new Piece(leg, corners.get(next - 1), corners.get(next)));
                }
            }
        }
        pieces.sort(Comparator.comparingDouble(Piece::left));
        for (int first = 0; first < pieces.size() && bridges.crossings < MOST_CROSSINGS; first++) {
            Piece piece = pieces.get(first);
            double right = Math.max(piece.from().x(), piece.to().x());
            for (int second = first + 1;
                    second < pieces.size() && pieces.get(second).left() <= right;
                    second++) {
                bridges.meet(piece, pieces.get(second));
            }
        }
        return bridges.crossings == 0
                ? elements
                : elements.stream().map(bridges::redrawn).toList();
    }

    private void meet(Piece one, Piece other) {
        double turn = cross(one.way(), other.way());
        if (Math.abs(turn) < NEARLY || one.leg() == other.leg()) {
            return;
        }
        Spot between = other.from().minus(one.from());
        double along = cross(between, other.way()) / turn;
        if (!isOnPiece(along) || !isOnPiece(cross(between, one.way()) / turn)) {
            return;
        }
        Spot at = one.from().plus(one.way().times(along));
        if (!belongTogether(one.leg(), other.leg(), at)) {
            // The flatter rail stays whole, as the eye follows the lanes.
            boolean oneIsOver = slope(one) <= slope(other);
            bridge(oneIsOver ? one : other, oneIsOver ? other : one, at);
        }
    }

    /** Legs meet in the middle of their element, and at a joint. */
    private boolean belongTogether(Symbol.Leg one, Symbol.Leg other, Spot at) {
        End first = graph.end(one.end());
        End second = graph.end(other.end());
        return first.vertex == second.vertex
                        && at.distanceTo(one.rail().corners().get(0)) < NEARLY
                || first.joined == second && at.distanceTo(first.joint()) < NEARLY;
    }

    private void bridge(Piece over, Piece under, Spot at) {
        crossings++;
        graph.end(over.leg().end()).beneath.add(graph.end(under.leg().end()));
        gaps.computeIfAbsent(under.leg().end(), unused -> new ArrayList<>()).add(at);
        Spot along = over.way().times(1 / over.from().distanceTo(over.to()));
        for (int side : new int[] {-1, 1}) {
            Spot out = new Spot(-along.y(), along.x()).times(side);
            Spot start = at.plus(out.times(HALF_WIDTH)).minus(along.times(HALF_LENGTH));
            Spot end = start.plus(along.times(2 * HALF_LENGTH));
            parapets.computeIfAbsent(Key.of(over.leg().end()), unused -> new LinkedHashSet<>())
                    .add(new Shape.Stroke(
                            Ink.MARK,
                            start.plus(out.minus(along).times(FLARE)),
                            start,
                            end,
                            end.plus(out.plus(along).times(FLARE))));
        }
    }

    private Symbol redrawn(Symbol element) {
        List<Shape> marks = new ArrayList<>(element.marks());
        marks.addAll(parapets.getOrDefault(element.key(), Set.of()));
        return new Symbol(
                element.key(),
                element.corners(),
                element.legs().stream().map(this::broken).toList(),
                marks);
    }

    private Symbol.Leg broken(Symbol.Leg leg) {
        if (!gaps.containsKey(leg.end())) {
            return leg;
        }
        List<Spot> rail = leg.rail().corners();
        List<Shape.Stroke> pieces = new ArrayList<>();
        double start = 0;
        for (double gap : gaps.get(leg.end()).stream()
                .mapToDouble(at -> Polylines.lengthTo(rail, at))
                .sorted()
                .toArray()) {
            pieces.add(new Shape.Stroke(Ink.RAIL, Polylines.part(rail, start, gap - HALF_GAP)));
            start = gap + HALF_GAP;
        }
        pieces.add(new Shape.Stroke(Ink.RAIL, Polylines.part(rail, start, Polylines.length(rail))));
        pieces.removeIf(piece -> piece.corners().size() < 2);
        return new Symbol.Leg(leg.end(), leg.port(), leg.open(), leg.rail(), List.copyOf(pieces));
    }

    private static boolean isOnPiece(double share) {
        return share > -NEARLY && share < 1 + NEARLY;
    }

    private static double slope(Piece piece) {
        return Math.abs(piece.way().y() / piece.way().x());
    }

    private static double cross(Spot one, Spot other) {
        return one.x() * other.y() - one.y() * other.x();
    }
}
