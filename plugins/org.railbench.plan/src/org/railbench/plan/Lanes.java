package org.railbench.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;

/** Stacks the strands of a connected layout so that few rails cross, and gives each its height. */
final class Lanes {
    static final int PITCH = 4;

    private static final int CROSSING_COST = 20;
    private static final int PASSES = 3;
    private static final int STARTS = 12;
    private static final int MOST_STRANDS_TO_RETRY = 40;
    /** How many places to each side of a neighbour are tried; trying all would be cubic in the width of a yard. */
    private static final int REACH = 4;

    private final Map<Vertex, Strand> strandOf = new HashMap<>();
    private final List<Strand> strands = new ArrayList<>();
    private final Columns columns;

    Lanes(List<Vertex> part, Columns columns) {
        this.columns = columns;
        for (Vertex vertex : part) {
            if (!strandOf.containsKey(vertex)) {
                Strand strand = Strand.through(vertex);
                strand.vertices.forEach(member -> strandOf.put(member, strand));
                measure(strand);
                strands.add(strand);
            }
        }
        Strand main = bestMain();
        rankAround(main);
        stack(main);
    }

    /** The most important strand, unless starting from another makes fewer rails cross. */
    private Strand bestMain() {
        List<Strand> candidates = strands.stream()
                .sorted(Comparator.comparingDouble(strand -> -strand.importance))
                .limit(strands.size() > MOST_STRANDS_TO_RETRY ? 1 : STARTS)
                .toList();
        Strand best = candidates.get(0);
        long fewest = candidates.size() == 1 ? 0 : Long.MAX_VALUE;
        for (int next = 0; next < candidates.size() && fewest > 0; next++) {
            rankAround(candidates.get(next));
            long crossings = strands.stream().mapToLong(this::crossings).sum();
            if (crossings < fewest) {
                fewest = crossings;
                best = candidates.get(next);
            }
        }
        return best;
    }

    private long crossings(Strand strand) {
        return foldedDiamonds(strand)
                + strand.branches.stream()
                        .mapToLong(end -> strands.stream()
                                .filter(other -> passes(end, other) && cuts(end, other))
                                .count())
                        .sum();
    }

    double heightOf(Vertex vertex) {
        return strandOf.get(vertex).y;
    }

    /** For the first element of each strand, the last of the strand before it in the same lane. */
    Map<Vertex, List<Vertex>> laneMates() {
        Map<Vertex, List<Vertex>> before = new HashMap<>();
        Map<Double, Strand> last = new HashMap<>();
        strands.stream()
                .sorted(Comparator.comparingDouble(strand -> strand.left))
                .forEach(strand -> {
                    Strand earlier = last.put(strand.y, strand);
                    if (earlier != null && !earlier.overlaps(strand)) {
                        before.computeIfAbsent(strand.leftmost, unused -> new ArrayList<>())
                                .add(earlier.rightmost);
                    }
                });
        return before;
    }

    private void measure(Strand strand) {
        List<Vertex> reached = new ArrayList<>(strand.vertices);
        strand.branches.stream().filter(end -> !end.isSlanted()).forEach(end -> reached.add(end.joined.vertex));
        strand.leftmost = Collections.min(reached, Comparator.comparingDouble(columns::left));
        strand.rightmost = Collections.max(reached, Comparator.comparingDouble(columns::right));
        strand.importance = strand.vertices.stream()
                .mapToDouble(vertex -> vertex.is(ElementKind.LINE) ? 100 : 1)
                .sum();
        strand.left = columns.left(strand.leftmost);
        strand.right = columns.right(strand.rightmost);
    }

    private Strand across(End end) {
        return strandOf.get(end.joined.vertex);
    }

    private void rankAround(Strand main) {
        strands.forEach(strand -> strand.rank = Double.NaN);
        main.rank = 0;
        List<Strand> order = new ArrayList<>();
        // The through lines go first, so that sidings arrange themselves around them.
        Queue<Strand> pending = new PriorityQueue<>(Comparator.comparingDouble(strand -> -strand.importance));
        main.branches.forEach(end -> pending.add(across(end)));
        while (!pending.isEmpty()) {
            Strand strand = pending.remove();
            if (!strand.isRanked()) {
                rank(strand);
                order.add(strand);
                strand.branches.forEach(end -> pending.add(across(end)));
            }
        }
        for (int pass = 1; pass < PASSES; pass++) {
            order.forEach(this::rank);
        }
    }

    /** Puts a strand in the cheapest gap near one of its neighbours; of equal gaps, the lowest. */
    private void rank(Strand strand) {
        List<Strand> beside = strands.stream()
                .filter(other -> other.isRanked() && other.overlaps(strand))
                .toList();
        List<Double> neighbours = strand.branches.stream()
                .map(this::across)
                .filter(other -> other != strand && other.isRanked())
                .map(other -> other.rank)
                .distinct()
                .limit(REACH)
                .toList();
        NavigableSet<Double> taken = new TreeSet<>(neighbours);
        beside.forEach(other -> taken.add(other.rank));
        List<Double> ranks = new ArrayList<>(taken);
        ranks.add(0, taken.first() - 2);
        ranks.add(taken.last() + 2);
        double best = 0;
        double lowest = Double.MAX_VALUE;
        for (double neighbour : neighbours) {
            int place = ranks.indexOf(neighbour);
            for (int gap = Math.max(1, place - REACH); gap < Math.min(ranks.size(), place + REACH + 1); gap++) {
                strand.rank = (ranks.get(gap - 1) + ranks.get(gap)) / 2;
                double cost = cost(strand, beside);
                if (cost <= lowest) {
                    lowest = cost;
                    best = strand.rank;
                }
            }
        }
        strand.rank = best;
    }

    private double cost(Strand strand, List<Strand> beside) {
        double cost = CROSSING_COST * foldedDiamonds(strand);
        for (Strand other : beside) {
            cost += CROSSING_COST * foldedDiamonds(other);
            for (End end : strand.branches) {
                cost += passes(end, other) ? 1 + (cuts(end, other) ? CROSSING_COST : 0) : 0;
            }
            for (End end : other.branches) {
                cost += passes(end, strand) && cuts(end, strand) ? CROSSING_COST / 2.0 : 0;
            }
        }
        return cost;
    }

    private boolean passes(End end, Strand other) {
        return (strandOf.get(end.vertex).rank - other.rank) * (across(end).rank - other.rank) < 0;
    }

    private boolean cuts(End end, Strand other) {
        End turning = end.isSlanted() || !end.runsOn() && end.vertex.branches() ? end : end.joined;
        double x = columns.edge(turning);
        // The rail slants on for at least one lane beyond the port.
        return other.left <= x + (turning.side() > 0 ? PITCH : 0)
                && x - (turning.side() < 0 ? PITCH : 0) <= other.right;
    }

    /** Counts the diamonds whose slanted way would come and go on the same side. */
    private long foldedDiamonds(Strand strand) {
        return strand.branches.stream()
                .filter(end -> end.isSlanted() && (end.port == TrackPort.A1 || end.port == TrackPort.A2))
                .filter(end -> {
                    End opposite = end.vertex.end(end.port == TrackPort.A1 ? TrackPort.B1 : TrackPort.B2);
                    return opposite.joined != null
                            && (across(end).rank - strand.rank) * (across(opposite).rank - strand.rank) > 0;
                })
                .count();
    }

    private void stack(Strand main) {
        List<Strand> done = new ArrayList<>(List.of(main));
        strands.stream()
                .filter(strand -> strand != main && !strand.floats())
                .sorted(Comparator.comparingDouble(strand -> Math.abs(strand.rank)))
                .forEach(strand -> {
                    int side = strand.rank < 0 ? -1 : 1;
                    double inner = Stream.concat(
                                    done.stream().filter(strand::overlaps),
                                    strand.branches.stream().map(this::across))
                            .mapToDouble(other -> other.y * side)
                            .reduce(0, Math::max);
                    strand.y = side * (inner + PITCH);
                    done.add(strand);
                });
        strands.stream()
                .filter(Strand::floats)
                .forEach(strand -> strand.y = Math.round(strand.branches.stream()
                        .mapToDouble(end -> across(end).y)
                        .average()
                        .orElse(0)));
    }
}
