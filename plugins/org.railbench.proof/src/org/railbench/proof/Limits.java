package org.railbench.proof;

import java.time.Duration;

/**
 * How much a proof may use before it gives up as undecided.
 *
 * @param states the most that one part of the search may hold
 * @param unreduced whether to search the whole station at once, which only the smallest allow
 */
public record Limits(Duration time, long states, int threads, boolean unreduced) {
    /** With room for the largest key, the entry in the set, and the garbage of the steps. */
    private static final int BYTES_PER_STATE = 1000;

    /** On all cores, and in the memory that Java has been given. */
    public static Limits of(Duration time) {
        Runtime runtime = Runtime.getRuntime();
        int threads = runtime.availableProcessors();
        return new Limits(time, runtime.maxMemory() / threads / BYTES_PER_STATE, threads, false);
    }
}
