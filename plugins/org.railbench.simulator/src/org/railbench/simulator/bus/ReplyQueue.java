package org.railbench.simulator.bus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replies that are on their way, in the order in which they are due. */
final class ReplyQueue {
    private record Entry(long dueAt, byte[] characters) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Long> lastDue = new HashMap<>();

    /** A module answers in order, so a reply never overtakes a late one from the same address. */
    void add(int address, long dueAt, byte[] characters) {
        long inOrder = lastDue.merge(address, dueAt, Math::max);
        int position = entries.size();
        while (position > 0 && entries.get(position - 1).dueAt() > inOrder) {
            position--;
        }
        entries.add(position, new Entry(inOrder, characters));
    }

    long nextDueAt() {
        return entries.isEmpty() ? Long.MAX_VALUE : entries.get(0).dueAt();
    }

    byte[] take() {
        return entries.remove(0).characters();
    }
}
