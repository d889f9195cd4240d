package org.railbench.fieldbus;

import java.time.Duration;
import java.util.Optional;

/** Counts a module's replies and failures. */
final class ModuleHealth {
    private int failuresInARow;
    private boolean lost;
    private long replies;
    private long timeouts;
    private long retries;
    private long corruptFrames;
    private long totalLatency;
    private long lastReply;

    void count(Attempt attempt) {
        retries += failuresInARow > 0 && !lost ? 1 : 0;
        if (attempt instanceof Attempt.Answered answered) {
            replies++;
            totalLatency += answered.latency();
            lastReply = answered.askedAt() + answered.latency();
            failuresInARow = 0;
        } else if (attempt instanceof Attempt.Failed failed) {
            timeouts++;
            corruptFrames += failed.corruptFrames();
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

    ModuleStatistics statistics(int address, Optional<ModuleStatistics.Identity> identity) {
        return new ModuleStatistics(
                address,
                replies > 0 && !lost,
                replies,
                timeouts,
                retries,
                corruptFrames,
                Duration.ofNanos(totalLatency / Math.max(1, replies)),
                replies == 0 ? Optional.empty() : Optional.of(Duration.ofNanos(lastReply)),
                identity);
    }
}
