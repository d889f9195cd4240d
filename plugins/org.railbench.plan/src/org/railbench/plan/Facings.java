package org.railbench.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;

/** Turns the elements of a connected layout so that it reads from left to right. */
final class Facings {
    private final List<Vertex> vertices;
    private final Set<Vertex> turned = new HashSet<>();

    private Facings(List<Vertex> vertices) {
        this.vertices = vertices;
    }

    /** One for each connected part. */
    static List<Facings> partsOf(Collection<Vertex> all) {
        Set<Vertex> seen = new HashSet<>();
        List<Facings> parts = new ArrayList<>();
        Stream.concat(all.stream().filter(vertex -> vertex.is(ElementKind.LINE)), all.stream())
                .forEach(start -> {
                    if (!seen.contains(start)) {
                        parts.add(new Facings(spread(start, seen)));
                    }
                });
        return parts;
    }

    /** Plain tracks are crossed last, so that a reversing loop turns on one of them and not among the points. */
    private static List<Vertex> spread(Vertex start, Set<Vertex> seen) {
        start.facing = start.is(ElementKind.LINE) ? -1 : 1;
        seen.add(start);
        List<Vertex> part = new ArrayList<>(List.of(start));
        Deque<End> pending = new ArrayDeque<>(start.joinedEnds());
        while (!pending.isEmpty()) {
            End end = pending.pop();
            Vertex next = end.joined.vertex;
            if (seen.add(next)) {
                next.facing = -end.side() * end.joined.sense();
                part.add(next);
                next.joinedEnds().forEach(next.is(ElementKind.TRACK) ? pending::addLast : pending::addFirst);
            }
        }
        part.stream().filter(Facings::turnsAtSlant).toList().forEach(track -> track.facing *= -1);
        return part;
    }

    /** A loop has room to turn on a level rail, and none between a track and the diverging leg beside it. */
    private static boolean turnsAtSlant(Vertex vertex) {
        return vertex.is(ElementKind.TRACK)
                && vertex.joinedEnds().size() == 2
                && vertex.ends.stream().filter(End::runsOn).count() == 1
                && vertex.ends.stream().allMatch(end -> end.runsOn() != end.joined.isSlanted());
    }

    /** Whether the last order needed a way back, so that another choice may give another plan. */
    boolean hasOval() {
        return !turned.isEmpty();
    }

    /**
     * An order in which every element follows those to its left. An oval has no left end, so one of its tracks is
     * turned round to become the way back.
     *
     * @param choice which of an oval's tracks that is
     */
    List<Vertex> leftToRight(int choice) {
        turned.forEach(track -> track.facing *= -1);
        turned.clear();
        while (true) {
            Set<Vertex> order = sorted();
            if (order.size() == vertices.size()) {
                return List.copyOf(order);
            }
            List<Vertex> tracks = ovalOutside(order).stream()
                    .filter(vertex -> vertex.is(ElementKind.TRACK) && !turned.contains(vertex))
                    .toList();
            if (tracks.isEmpty()) {
                order.addAll(vertices);
                return List.copyOf(order);
            }
            Vertex wayBack = tracks.get(choice % tracks.size());
            wayBack.facing *= -1;
            turned.add(wayBack);
        }
    }

    /** Leaves out the elements in an oval and to the right of one. */
    private Set<Vertex> sorted() {
        Set<Vertex> order = new LinkedHashSet<>();
        Deque<Vertex> pending = new ArrayDeque<>(vertices);
        while (!pending.isEmpty()) {
            Vertex vertex = pending.pop();
            if (order.containsAll(neighbours(vertex, -1)) && order.add(vertex)) {
                neighbours(vertex, 1).forEach(pending::push);
            }
        }
        return order;
    }

    private List<Vertex> ovalOutside(Set<Vertex> order) {
        Set<Vertex> walked = new LinkedHashSet<>();
        Vertex at = firstOutside(vertices, order);
        while (walked.add(at)) {
            at = firstOutside(neighbours(at, -1), order);
        }
        List<Vertex> walk = List.copyOf(walked);
        return walk.subList(walk.indexOf(at), walk.size());
    }

    private static Vertex firstOutside(List<Vertex> candidates, Set<Vertex> order) {
        return candidates.stream()
                .filter(vertex -> !order.contains(vertex))
                .findFirst()
                .orElseThrow();
    }

    private static List<Vertex> neighbours(Vertex vertex, int side) {
        return vertex.ends.stream()
                .filter(end -> end.side() == side && end.runsOn())
                .map(end -> end.joined.vertex)
                .toList();
    }
}
