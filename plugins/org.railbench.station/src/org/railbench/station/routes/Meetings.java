package org.railbench.station.routes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.railbench.station.layout.Node;
import org.railbench.station.layout.Passage;

/** Finds the paths that run over a given element. */
public final class Meetings<T> {
    private final Map<Node, List<T>> byNode = new HashMap<>();

    public Meetings(Collection<T> users, Function<T, TrackPath> pathOf) {
        for (T user : users) {
            for (Passage passage : pathOf.apply(user).passages()) {
                byNode.computeIfAbsent(passage.node(), unused -> new ArrayList<>())
                        .add(user);
            }
        }
    }

    public List<T> on(Node node) {
        return byNode.getOrDefault(node, List.of());
    }
}
