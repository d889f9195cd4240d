package org.railbench.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.Placement;

/** The elements and their connections, less whatever is stated twice or names nothing. */
final class Graph {
    /** Keeps a stray coordinate from overflowing a painter's integers. */
    private static final int FARTHEST = 1_000_000;

    private final Map<Key, Vertex> vertices = new LinkedHashMap<>();
    private final Map<String, List<Vertex>> sections = new LinkedHashMap<>();
    private final Map<Key, List<Spot>> placements = new HashMap<>();
    private final List<End> links = new ArrayList<>();

    Graph(Trackwork trackwork) {
        trackwork.elements().forEach(element -> vertices.putIfAbsent(Key.of(element), new Vertex(element)));
        for (Vertex vertex : vertices.values()) {
            vertex.element
                    .section()
                    .ifPresent(name -> sections.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(vertex));
        }
        trackwork.links().forEach(link -> join(end(link.first()), end(link.second())));
        for (Placement placement : trackwork.placements()) {
            if (!placement.corners().isEmpty()) {
                placements.putIfAbsent(
                        Key.of(placement),
                        placement.corners().stream()
                                .map(corner -> new Spot(within(corner.x()), within(corner.y())))
                                .toList());
            }
        }
    }

    private static int within(int coordinate) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }

    private void join(End first, End second) {
        if (first != null && second != null && first != second && first.joined == null && second.joined == null) {
            first.joined = second;
            second.joined = first;
            links.add(first);
        }
    }

    Collection<Vertex> vertices() {
        return vertices.values();
    }

    /** Null if there is none. */
    Vertex vertex(Key key) {
        return vertices.get(key);
    }

    /** Null if there is none. */
    End end(ElementEnd id) {
        Vertex vertex = vertices.get(Key.of(id));
        return vertex == null ? null : vertex.end(id.port());
    }

    /** The first end of each connection. */
    List<End> links() {
        return links;
    }

    Set<String> sectionNames() {
        return sections.keySet();
    }

    List<Vertex> section(String name) {
        return sections.getOrDefault(name, List.of());
    }

    Optional<List<Spot>> placement(Key key) {
        return Optional.ofNullable(placements.get(key));
    }
}
