package org.railbench.cegnet.wire;

import org.railbench.cegnet.config.Protocol;

/** A UDP datagram with what CegNet uses of its headers. Units forward it as it is. */
public record Frame(Member source, Member destination, int sourcePort, int port, byte[] payload) {
    public static final Member TO_ALL = new Member(Addresses.ALL, 0xFFFF_FFFF_FFFFL);

    public Frame withPayload(byte[] other) {
        return new Frame(source, destination, sourcePort, port, other);
    }

    /** The size on the wire. */
    public int bytes() {
        return Math.max(Protocol.MIN_FRAME_BYTES, Protocol.FRAME_OVERHEAD_BYTES + payload.length);
    }
}
