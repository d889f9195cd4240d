package org.railbench.cegnet.unit;

import org.railbench.cegnet.config.Protocol;

/** Time in a unit: nanoseconds on a clock that its owner keeps, real or simulated. */
public final class Nanos {
    public static final long NEVER = Long.MAX_VALUE;
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000 * MILLISECOND;

    private Nanos() {}

    public static long ofMillis(long millis) {
        return millis * MILLISECOND;
    }

    /** The silence that means three lost in a row: the third may be late by half a period. */
    public static long outage(int periodMillis) {
        return ofMillis(periodMillis) * (2 * Protocol.LOST_FOR_OUTAGE + 1) / 2;
    }

    /** The first time after {@code now} in the rhythm of {@code due}; periods that were missed are not made up for. */
    static long next(long due, int periodMillis, long now) {
        long period = ofMillis(Math.max(1, periodMillis));
        return due + ((now - due) / period + 1) * period;
    }
}
