package org.railbench.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Gives each strand its height: in the order that a sweep found, and as near to its neighbours as that allows. */
final class Lanes implements Heights {
    static final int PITCH = 4;

    private final Map<Vertex, Strand> strandOf = new HashMap<>();
    private final List<Strand> strands = new ArrayList<>();

    private final Map<End, Strand> detourAt = new HashMap<>();

    /** @param detours the rails between two slanted ports that get a lane of their own */
    Lanes(List<Vertex> part, Arrangement arrangement, List<Stop> order, List<Rail> detours) {
        for (Vertex vertex : part) {
            if (!strandOf.containsKey(vertex)) {
                Strand strand = Strand.through(vertex);
                strand.vertices.forEach(member -> strandOf.put(member, strand));
                strands.add(strand);
            }
        }
        for (Rail rail : detours) {
            Strand detour = new Strand();
            for (End end : List.of(rail.from(), rail.to())) {
                detourAt.put(end, detour);
                detour.neighbours.add(strandOf.get(end.vertex));
            }
        }
        strands.forEach(strand -> strand.branches.forEach(end -> strand.neighbours.add(across(end))));
        Sweep sweep = arrangement.sweep(order, this::stack);
        order.stream().filter(stop -> stop.vertex != null).forEach(stop -> stackBranches(stop, sweep));
        // What is still open, as beside a leg that is not connected, leads downwards.
        strands.forEach(strand -> strand.neighbours.forEach(strand::putAbove));
        place();
    }

    @Override
    public double heightOf(Vertex vertex) {
        return strandOf.get(vertex).top;
    }

    @Override
    public double heightBeyond(End end) {
        return across(end).top;
    }

    @Override
    public boolean isDetour(End end) {
        return detourAt.containsKey(end);
    }

    private Strand across(End end) {
        return detourAt.getOrDefault(end, strandOf.get(end.joined.vertex));
    }

    private void stack(List<Rail> beside) {
        Strand upper = null;
        for (Rail rail : beside) {
            Strand strand = detourAt.getOrDefault(rail.from(), strandOf.get(rail.levelWith()));
            if (strand != null && upper != null) {
                upper.putAbove(strand);
            }
            upper = strand == null ? upper : strand;
        }
    }

    private void stackBranches(Stop stop, Sweep sweep) {
        Strand own = strandOf.get(stop.vertex);
        for (List<Rail> side : List.of(stop.in, stop.out)) {
            for (Rail rail : side) {
                End end = rail.endAt(stop);
                if (side.size() == 2 && end.isSlanted()) {
                    boolean up = sweep.isUpper(rail, stop);
                    (up ? across(end) : own).putAbove(up ? own : across(end));
                }
            }
        }
    }

    private void place() {
        Comparator<Strand> byImportance = Comparator.comparingInt(strand -> -strand.importance);
        Queue<Strand> pending = new PriorityQueue<>(byImportance);
        pending.add(Collections.min(strands, byImportance));
        Set<Strand> placed = new HashSet<>();
        while (!pending.isEmpty()) {
            Strand strand = pending.remove();
            if (!placed.contains(strand)) {
                double wished = strand.neighbours.stream()
                        .filter(placed::contains)
                        .mapToDouble(other -> other.top)
                        .average()
                        .orElse(0);
                double step = strand.step();
                fix(strand, Math.max(strand.top, Math.min(strand.bottom, step * Math.round(wished / step))));
                placed.add(strand);
                pending.addAll(strand.neighbours);
            }
        }
    }

    /** Leaves room for every strand that must lie between this one and another. */
    private static void fix(Strand strand, double height) {
        strand.top = height;
        strand.bottom = height;
        Deque<Strand> changed = new ArrayDeque<>(List.of(strand));
        while (!changed.isEmpty()) {
            Strand from = changed.pop();
            for (Strand lower : from.below) {
                double top = next(from.top, lower);
                if (top > lower.top) {
                    lower.top = top;
                    changed.add(lower);
                }
            }
            for (Strand upper : from.above) {
                double bottom = -next(-from.bottom, upper);
                if (bottom < upper.bottom) {
                    upper.bottom = bottom;
                    changed.add(upper);
                }
            }
        }
    }

    /** The first height beyond this one at which the strand can lie. */
    private static double next(double height, Strand strand) {
        return strand.step() * (Math.floor(height / strand.step()) + 1);
    }
}
