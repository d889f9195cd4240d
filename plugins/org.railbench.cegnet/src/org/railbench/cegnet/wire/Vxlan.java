package org.railbench.cegnet.wire;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Carries a whole frame in a UDP datagram, as RFC 7348 lays down. A unit changes its address and forwards frames under
 * their senders' headers, neither of which an ordinary socket can do.
 */
public final class Vxlan {
    public static final int PORT = 4789;

    private static final int HEADER = 8;
    private static final int HAS_NETWORK = 0x08 << 24;
    private static final int NETWORK = 1;

    private Vxlan() {}

    public static ByteBuffer wrap(Frame frame, ByteBuffer out) {
        return out.clear()
                .putInt(HAS_NETWORK)
                .putInt(NETWORK << 8)
                .put(Ethernet.encode(frame))
                .flip();
    }

    /** Empty if these bytes are not a UDP datagram in VXLAN network 1. */
    public static Optional<Frame> unwrap(ByteBuffer in) {
        return in.remaining() > HEADER && in.getInt() == HAS_NETWORK && in.getInt() == NETWORK << 8
                ? Ethernet.decode(in)
                : Optional.empty();
    }
}
