package org.railbench.fieldbus;

import java.util.Optional;

/** Counts a module's replies and failures. */
final class ModuleHealth {
    private int failuresInARow;
    private boolean lost;
    private long replies;
    private long timeouts;
    private long retries;
    private long lastReply;

    void count(Attempt attempt) {
        retries += failuresInARow > 0 && !lost ? 1 : 0;
        if (attempt instanceof Attempt.Answered answered) {
            replies++;
            lastReply = answered.askedAt() + answered.latency();
            failuresInARow = 0;
        } else if (attempt instanceof Attempt.Failed) {
            timeouts++;
            failuresInARow += lost ? 0 : 1;
        }
    }

    int failuresInARow() {
        return failuresInARow;
    }

    boolean isLost() {
        return lost;
    }

    void setLost(boolean lost) {
        this.lost = lost;
    }

    /** Whether the next attempt is likely to cost a time-out. */
    boolean isDoubtful() {
        return lost || failuresInARow > 0;
    }

    long lastReply() {
        return lastReply;
    }

    ModuleStatistics statistics(Optional<ModuleStatistics.Identity> identity) {
        return new ModuleStatistics(replies > 0 && !lost, timeouts, retries, identity);
    }
}
