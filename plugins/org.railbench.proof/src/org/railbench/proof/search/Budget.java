package org.railbench.proof.search;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** What the searches of one proof share: their limits, and the length of the shortest violation so far. */
public final class Budget {
    /** Violations this much longer are kept too, in case the shortest needs a timing that no scenario can give. */
    private static final int SPARE_EVENTS = 3;

    private final long mostStates;
    private final AtomicInteger shortest = new AtomicInteger(Integer.MAX_VALUE - SPARE_EVENTS);
    private final AtomicReference<String> stopReason = new AtomicReference<>();

    /** @param mostStates in any one cell */
    public Budget(long mostStates) {
        this.mostStates = mostStates;
    }

    /** Ends every search soon. The first reason is kept. */
    public void stop(String reason) {
        stopReason.compareAndSet(null, reason);
    }

    public Optional<String> stopReason() {
        return Optional.ofNullable(stopReason.get());
    }

    /** The most events that a violation may have and still be of interest. */
    public int depth() {
        return shortest.get() + SPARE_EVENTS;
    }

    public boolean hasFound() {
        return depth() < Integer.MAX_VALUE;
    }

    void found(int events) {
        shortest.accumulateAndGet(events, Math::min);
    }

    boolean allows(int states) {
        if (states > mostStates) {
            stop("the memory limit was reached, with " + mostStates + " states in one part");
        }
        return stopReason.get() == null;
    }
}
