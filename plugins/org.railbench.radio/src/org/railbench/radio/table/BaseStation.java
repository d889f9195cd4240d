package org.railbench.radio.table;

import java.util.List;

/**
 * A base station, which answers to its address on each of its channels.
 *
 * @param channels the scan list, or the one channel of a station that does not scan
 */
public record BaseStation(String name, BaseAddress address, List<Channel> channels, boolean externalControl) {
    public static final int MOST_SCANNED = 7;
    public static final int MOST_SCANNED_UNDER_EXTERNAL_CONTROL = 4;

    public BaseStation {
        channels = List.copyOf(channels);
    }
}
