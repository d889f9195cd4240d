package org.railbench.fieldbus;

import java.time.Duration;
import java.util.Optional;

/**
 * How one module has behaved since the link was opened.
 *
 * @param answering whether its elements are being read; false before its first reply and while it is lost
 * @param timeouts attempts that brought no usable reply
 * @param retries attempts that followed a failed one, up to the module's loss
 * @param latency the mean time from the start of a request to the end of its reply
 * @param lastReply on the link's clock
 * @param identity empty if the module has not told it
 */
public record ModuleStatistics(
        int address,
        boolean answering,
        long replies,
        long timeouts,
        long retries,
        long corruptFrames,
        Duration latency,
        Optional<Duration> lastReply,
        Optional<Identity> identity) {
    /** The firmware's version, and the checksum of the configuration that it holds. */
    public record Identity(int version, int checksum) {}
}
