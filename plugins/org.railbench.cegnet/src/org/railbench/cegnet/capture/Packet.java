package org.railbench.cegnet.capture;

import java.nio.ByteBuffer;

/**
 * A packet as captured.
 *
 * @param cut whether the capture kept only its start
 */
record Packet(long nanos, int linkType, ByteBuffer bytes, boolean cut) {
    /** As in libpcap. */
    static final int MOST_BYTES = 262_144;
}
