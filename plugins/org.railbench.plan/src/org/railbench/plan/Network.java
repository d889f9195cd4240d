package org.railbench.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.interlocking.TrackPort;

/** A connected layout as stops and rails without a cycle. Each is numbered by its place in its list. */
final class Network {
    final List<Stop> stops = new ArrayList<>();
    final List<Rail> rails = new ArrayList<>();

    /** @param part from left to right. A connection that runs against that order is left to find its own way. */
    Network(List<Vertex> part) {
        Map<Vertex, Stop> stopOf = new HashMap<>();
        part.forEach(vertex -> stopOf.put(vertex, add(vertex)));
        for (Vertex vertex : part) {
            Stop here = stopOf.get(vertex);
            for (End end : vertex.joinedEnds()) {
                Stop there = stopOf.get(end.joined.vertex);
                boolean first = here == there ? end.port.compareTo(end.joined.port) < 0 : here.number < there.number;
                if (first && !end.runsOn()) {
                    Stop turn = add(null);
                    reach(here, end, turn);
                    reach(there, end.joined, turn);
                } else if (here.number < there.number && end.side() > 0) {
                    join(here, end, there, end.joined);
                }
            }
        }
        for (Stop stop : stops) {
            Comparator<Rail> levelFirst = Comparator.comparingInt(rail -> rank(rail.endAt(stop)));
            stop.in.sort(levelFirst);
            stop.out.sort(levelFirst);
        }
    }

    private static int rank(End end) {
        if (end == null) {
            return 0;
        }
        return (end.isSlanted() ? 2 : 0) + (end.port == TrackPort.A2 || end.port == TrackPort.B2 ? 1 : 0);
    }

    private Stop add(Vertex vertex) {
        stops.add(new Stop(stops.size(), vertex));
        return stops.get(stops.size() - 1);
    }

    private void reach(Stop stop, End end, Stop turn) {
        if (end.side() > 0) {
            join(stop, end, turn, null);
        } else {
            join(turn, null, stop, end);
        }
    }

    private void join(Stop left, End from, Stop right, End to) {
        Rail rail = new Rail(rails.size(), left, from, right, to);
        rails.add(rail);
        left.out.add(rail);
        right.in.add(rail);
    }

    /** The stops as near to the order wished for as lets each follow those on its left. */
    List<Stop> leftToRight(List<Stop> wished) {
        List<Stop> order = new ArrayList<>(stops.size());
        boolean[] done = new boolean[stops.size()];
        Deque<Stop> pending = new ArrayDeque<>(wished);
        while (!pending.isEmpty()) {
            Stop stop = pending.peek();
            int waiting = pending.size();
            for (Rail rail : stop.in) {
                if (!done[rail.left().number]) {
                    pending.push(rail.left());
                }
            }
            if (pending.size() == waiting && !done[pending.pop().number]) {
                done[stop.number] = true;
                order.add(stop);
            }
        }
        return order;
    }
}
