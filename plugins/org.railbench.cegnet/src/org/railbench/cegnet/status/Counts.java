package org.railbench.cegnet.status;

/**
 * What became of a car's messages on one port, or of all messages.
 *
 * @param lost counters that were skipped, which includes those of damaged datagrams
 * @param damaged datagrams with a wrong checksum or length
 */
public record Counts(long received, long lost, long damaged, long outages) {
    public static final Counts NONE = new Counts(0, 0, 0, 0);

    public Counts plus(Counts other) {
        return new Counts(
                received + other.received, lost + other.lost, damaged + other.damaged, outages + other.outages);
    }
}
