package org.railbench.radio.port;

import java.time.Duration;

/**
 * What a serial adapter can do.
 *
 * @param ninthBit whether to send it, as mark or space parity
 * @param echo whether the adapter hears its own bytes
 * @param latency how late a byte may reach the program before its slot counts as empty
 */
public record PortOptions(boolean ninthBit, boolean echo, Duration latency) {
    public static final int DEFAULT_LATENCY_MILLIS = 100;
    public static final PortOptions DEFAULT = new PortOptions(true, true, Duration.ofMillis(DEFAULT_LATENCY_MILLIS));
}
