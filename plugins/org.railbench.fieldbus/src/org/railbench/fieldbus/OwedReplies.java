package org.railbench.fieldbus;

import java.util.ArrayList;
import java.util.List;

/**
 * The requests that may yet be answered. Modbus replies carry no sequence number, but a module answers in order, so
 * a reply settles the oldest request that it fits and all of that module's requests before it.
 */
final class OwedReplies {
    private record Owed(Frame request, long askedAt) {}

    private final List<Owed> owed = new ArrayList<>();
    private final long life;

    OwedReplies(long life) {
        this.life = life;
    }

    void add(Frame request, long now) {
        owed.add(new Owed(request, now));
    }

    void expire(long now) {
        owed.removeIf(entry -> now - entry.askedAt() > life);
    }

    /** Whether a late reply could pass for the answer to this request. */
    boolean couldConfuse(Frame request) {
        for (Owed entry : owed) {
            if (entry.request().address() == request.address()
                    && entry.request().function() == request.function()) {
                return true;
            }
        }
        return false;
    }

    void settle(Frame reply) {
        for (int position = 0; position < owed.size(); position++) {
            if (reply.answers(owed.get(position).request())) {
                owed.subList(0, position + 1).removeIf(entry -> entry.request().address() == reply.address());
                return;
            }
        }
    }
}
