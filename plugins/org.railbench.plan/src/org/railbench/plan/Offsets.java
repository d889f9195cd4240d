package org.railbench.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;

/** The places of stops along the plan, kept at least given distances apart. */
final class Offsets {
    private record Bound(Stop other, double distance) {}

    private final double[] places;
    private final int[] steps;
    private final List<List<Bound>> later = new ArrayList<>();
    private final List<List<Bound>> earlier = new ArrayList<>();

    Offsets(List<Stop> order) {
        places = new double[order.size()];
        steps = new int[order.size()];
        for (int step = 0; step < order.size(); step++) {
            steps[order.get(step).number] = step;
            later.add(new ArrayList<>(2));
            earlier.add(new ArrayList<>(2));
        }
    }

    double of(Stop stop) {
        return places[stop.number];
    }

    /** Moves the second stop if it must. Nothing may depend on that one yet, unless it need not move. */
    void keepApart(Stop first, Stop second, double distance) {
        later.get(first.number).add(new Bound(second, distance));
        earlier.get(second.number).add(new Bound(first, distance));
        places[second.number] = Math.max(of(second), of(first) + distance);
    }

    /** How far the stop could move to the right with all others where they are. */
    double roomAfter(Stop stop) {
        double room = Double.POSITIVE_INFINITY;
        for (Bound bound : later.get(stop.number)) {
            room = Math.min(room, of(bound.other()) - bound.distance() - of(stop));
        }
        return room;
    }

    double roomBefore(Stop stop) {
        double room = Double.POSITIVE_INFINITY;
        for (Bound bound : earlier.get(stop.number)) {
            room = Math.min(room, of(stop) - bound.distance() - of(bound.other()));
        }
        return room;
    }

    /** Moves a stop to the right and pushes others along, unless one of those is fixed; then nothing moves. */
    boolean push(Stop stop, double distance, Predicate<Stop> fixed) {
        if (distance <= 0) {
            return true;
        }
        Map<Stop, Double> before = new HashMap<>(Map.of(stop, of(stop)));
        places[stop.number] += distance;
        Queue<Stop> moved = new PriorityQueue<>(Comparator.comparingInt(each -> steps[each.number]));
        moved.add(stop);
        while (!moved.isEmpty()) {
            Stop from = moved.remove();
            for (Bound bound : later.get(from.number)) {
                Stop other = bound.other();
                if (of(other) < of(from) + bound.distance()) {
                    if (fixed.test(other)) {
                        before.forEach((each, place) -> places[each.number] = place);
                        return false;
                    }
                    before.putIfAbsent(other, of(other));
                    places[other.number] = of(from) + bound.distance();
                    moved.add(other);
                }
            }
        }
        return true;
    }
}
