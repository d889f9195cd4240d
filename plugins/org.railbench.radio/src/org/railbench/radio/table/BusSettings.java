package org.railbench.radio.table;

import java.time.Duration;
import java.util.Optional;

/**
 * Settings of a radio bus.
 *
 * @param tries how often a frame may go unacknowledged before its sender gives up
 */
public record BusSettings(Optional<String> port, int baud, int tries) {
    public static final BusSettings DEFAULT = new BusSettings(Optional.empty(), 2400, 3);
    public static final int LEAST_BAUD = 300;
    public static final int MOST_BAUD = 115_200;
    public static final int MOST_TRIES = 15;

    private static final int SLOT_BITS = 12;

    /** The time that one character is given. */
    public Duration slot() {
        return Duration.ofSeconds(SLOT_BITS).dividedBy(baud);
    }
}
