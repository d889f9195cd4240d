package org.railbench.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;

/** Spaces the elements of a connected layout from left to right, with room for every rail to slant at 45 degrees. */
final class Columns {
    private static final int TRACK_LENGTH = 12;
    private static final int GAP = 2;
    /** Two strands in one lane need room for their buffers' names, or their lines' arrows. */
    private static final int LANE_GAP = 8;

    private final List<Vertex> order;
    private final ToDoubleFunction<Vertex> height;
    private final Map<Vertex, Double> lefts = new HashMap<>();
    private final Map<Vertex, Double> rights = new HashMap<>();

    /** Each element in the order follows its neighbours and lane mates on the left. */
    Columns(List<Vertex> order, ToDoubleFunction<Vertex> height, Map<Vertex, List<Vertex>> laneMates) {
        this.order = order;
        this.height = height;
        Map<Vertex, Double> limits = new HashMap<>();
        order.forEach(vertex -> packLeft(vertex, laneMates.getOrDefault(vertex, List.of())));
        laneMates.forEach(
                (later, mates) -> mates.forEach(mate -> limits.merge(mate, left(later) - LANE_GAP, Math::min)));
        pullRight(limits);
        order.stream().filter(vertex -> vertex.is(ElementKind.TRACK)).forEach(this::stretch);
    }

    double left(Vertex vertex) {
        return lefts.get(vertex);
    }

    double right(Vertex vertex) {
        return rights.get(vertex);
    }

    double edge(End end) {
        return end.side() < 0 ? left(end.vertex) : right(end.vertex);
    }

    private static double width(Vertex vertex) {
        return vertex.is(ElementKind.TRACK)
                ? TRACK_LENGTH + 2 * Math.ceil(Shape.Text.widthOf(Shape.Text.shortened(vertex.element.name())) / 2)
                : 0;
    }

    private void put(Vertex vertex, double left) {
        lefts.put(vertex, left);
        rights.put(vertex, left + width(vertex));
    }

    private double gap(End end) {
        Vertex other = end.joined.vertex;
        double rise = Math.abs(height.applyAsDouble(end.vertex) - height.applyAsDouble(other));
        if (end.isSlanted() && end.joined.isSlanted()) {
            return Math.max(rise, GAP);
        }
        if (end.vertex.branches() && other.branches()) {
            return rise > 0 ? rise + GAP : 2 * GAP;
        }
        return rise + (end.vertex.is(ElementKind.TRACK) && other.is(ElementKind.TRACK) ? 0 : GAP);
    }

    private static Stream<End> onSide(Vertex vertex, int side) {
        return vertex.ends.stream().filter(end -> end.side() == side && end.runsOn());
    }

    private void packLeft(Vertex vertex, List<Vertex> mates) {
        double afterMates = mates.stream()
                .filter(rights::containsKey)
                .mapToDouble(mate -> right(mate) + LANE_GAP)
                .reduce(0, Math::max);
        put(
                vertex,
                onSide(vertex, -1)
                        .filter(end -> rights.containsKey(end.joined.vertex))
                        .mapToDouble(end -> right(end.joined.vertex) + gap(end))
                        .reduce(afterMates, Math::max));
    }

    private OptionalDouble roomToTheRight(Vertex vertex) {
        return onSide(vertex, 1)
                .mapToDouble(end -> left(end.joined.vertex) - gap(end))
                .min();
    }

    /** Brings sidings up to their points, and the two points of a crossover up to each other. */
    private void pullRight(Map<Vertex, Double> limits) {
        Set<Vertex> loose = new HashSet<>();
        for (Vertex vertex : order) {
            boolean crossesOver = onSide(vertex, 1).anyMatch(end -> end.isSlanted() && end.joined.vertex.branches());
            if (crossesOver && onSide(vertex, -1).noneMatch(End::isSlanted)
                    || onSide(vertex, -1)
                            .map(end -> end.joined.vertex)
                            .allMatch(before -> loose.contains(before) && !before.branches())) {
                loose.add(vertex);
            }
        }
        for (int index = order.size() - 1; index >= 0; index--) {
            Vertex vertex = order.get(index);
            if (loose.contains(vertex)) {
                double limit = limits.getOrDefault(vertex, Double.MAX_VALUE);
                roomToTheRight(vertex)
                        .ifPresent(room -> put(vertex, Math.max(left(vertex), Math.min(room, limit) - width(vertex))));
            }
        }
    }

    private void stretch(Vertex track) {
        roomToTheRight(track).ifPresent(room -> rights.merge(track, room, Math::max));
        List<End> turning =
                track.joinedEnds().stream().filter(end -> !end.runsOn()).toList();
        if (turning.size() == 2) {
            put(
                    track,
                    turning.stream().mapToDouble(end -> edge(end.joined)).min().orElseThrow());
        }
        for (End end : turning) {
            if (end.side() > 0) {
                rights.merge(track, edge(end.joined), Math::max);
            } else {
                lefts.merge(track, edge(end.joined), Math::min);
            }
        }
    }
}
