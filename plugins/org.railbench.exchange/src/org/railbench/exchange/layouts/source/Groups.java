package org.railbench.exchange.layouts.source;

import java.util.HashMap;
import java.util.Map;

/** Things in groups that can be merged. A thing that was never merged is a group of its own. */
public final class Groups<T> {
    private final Map<T, T> parents = new HashMap<>();

    /** The same member for all of a group. */
    public T leaderOf(T member) {
        T current = member;
        for (T parent = parents.get(current); parent != null; parent = parents.get(current)) {
            parents.put(current, parents.getOrDefault(parent, parent));
            current = parents.get(current);
        }
        return current;
    }

    public void merge(T one, T other) {
        T leader = leaderOf(one);
        T follower = leaderOf(other);
        if (!leader.equals(follower)) {
            parents.put(follower, leader);
        }
    }
}
