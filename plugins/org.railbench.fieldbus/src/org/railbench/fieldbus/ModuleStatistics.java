package org.railbench.fieldbus;

import java.util.Optional;

/**
 * How one module has behaved since the link was opened.
 *
 * @param answering whether its elements are being read; false before its first reply and while it is lost
 * @param timeouts attempts that brought no usable reply
 * @param retries attempts that followed a failed one, up to the module's loss
 * @param identity empty if the module has not told it
 */
public record ModuleStatistics(boolean answering, long timeouts, long retries, Optional<Identity> identity) {
    /** The firmware's version, and the checksum of the configuration that it holds. */
    public record Identity(int version, int checksum) {}
}
