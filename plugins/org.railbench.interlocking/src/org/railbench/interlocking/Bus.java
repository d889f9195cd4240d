package org.railbench.interlocking;

import java.time.Duration;
import java.util.Optional;

/**
 * Settings of the RS-485 bus.
 *
 * @param framing data bits, parity and stop bits, such as 8N1
 * @param timeout how long a reply may take beyond its time on the wire
 * @param capacity how many modules the transceivers allow
 * @param watchdog how long a module goes without a write before it falls back to stop
 */
public record Bus(
        Optional<String> port,
        int baud,
        String framing,
        Duration timeout,
        int retries,
        int capacity,
        Duration watchdog) {
    /** The time that so many characters take on the wire, start, parity and stop bits included. */
    public Duration wireTime(int characters) {
        int parityBits = framing.charAt(1) == 'N' ? 0 : 1;
        int bits = 1 + Character.digit(framing.charAt(0), 10) + parityBits + Character.digit(framing.charAt(2), 10);
        return Duration.ofSeconds((long) characters * bits).dividedBy(baud);
    }
}
