package org.railbench.cegnet.wire;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Frames as bytes: Ethernet II, IPv4 and UDP, without the frame check sequence. */
public final class Ethernet {
    public static final int IPV4 = 0x0800;

    private static final int HEADER = 14;
    private static final int IP_HEADER = 20;
    private static final int CHECKSUM_AT = 10;
    private static final int UDP_HEADER = 8;
    private static final int CHECK_SEQUENCE = 4;
    private static final int UDP = 17;
    private static final int VLAN = 0x8100;
    private static final int OUTER_VLAN = 0x88A8;
    private static final int DO_NOT_FRAGMENT = 0x4000;
    private static final int FRAGMENT_BITS = 0x3FFF;
    private static final int TIME_TO_LIVE = 64;

    private Ethernet() {}

    public static byte[] encode(Frame frame) {
        ByteBuffer out = ByteBuffer.allocate(frame.bytes() - CHECK_SEQUENCE);
        int udpLength = UDP_HEADER + frame.payload().length;
        putMac(out, frame.destination().mac());
        putMac(out, frame.source().mac());
        out.putChar((char) IPV4).putChar((char) 0x4500).putChar((char) (IP_HEADER + udpLength));
        out.putInt(DO_NOT_FRAGMENT).put((byte) TIME_TO_LIVE).put((byte) UDP).putChar((char) 0);
        out.putInt(frame.source().address()).putInt(frame.destination().address());
        out.putChar(HEADER + CHECKSUM_AT, (char) ~sum(out, HEADER, IP_HEADER));
        // UDP's own checksum is optional, and the payload has one.
        out.putChar((char) frame.sourcePort())
                .putChar((char) frame.port())
                .putChar((char) udpLength)
                .putChar((char) 0);
        return out.put(frame.payload()).array();
    }

    /** The UDP datagram in an Ethernet frame; empty if it holds none, only a part, or a damaged IP header. */
    public static Optional<Frame> decode(ByteBuffer in) {
        if (in.remaining() < HEADER) {
            return Optional.empty();
        }
        long to = mac(in);
        long from = mac(in);
        int type = in.getChar();
        while ((type == VLAN || type == OUTER_VLAN) && in.remaining() >= 4) {
            type = in.getInt() & 0xFFFF;
        }
        return type == IPV4 ? decodeIp(in, from, to) : Optional.empty();
    }

    /** The same for an IP packet, whose MAC addresses are given. */
    public static Optional<Frame> decodeIp(ByteBuffer packet, long from, long to) {
        ByteBuffer in = packet.slice();
        if (in.remaining() < IP_HEADER + UDP_HEADER || (in.get(0) & 0xF0) != 0x40 || in.get(9) != UDP) {
            return Optional.empty();
        }
        int udp = 4 * (in.get(0) & 0x0F);
        if (udp < IP_HEADER || udp + UDP_HEADER > in.limit() || (in.getChar(6) & FRAGMENT_BITS) != 0) {
            return Optional.empty();
        }
        int length = in.getChar(udp + 4);
        if (length < UDP_HEADER || udp + length > in.limit() || !isSound(in, udp)) {
            return Optional.empty();
        }
        byte[] payload = new byte[length - UDP_HEADER];
        in.get(udp + UDP_HEADER, payload);
        return Optional.of(new Frame(
                new Member(in.getInt(12), from),
                new Member(in.getInt(16), to),
                in.getChar(udp),
                in.getChar(udp + 2),
                payload));
    }

    /**
     * The payload's checksum does not cover the sender's address, so damage here would make up a car. A capture of one's
     * own packets has 0 where the network card is left to fill in the sum.
     */
    private static boolean isSound(ByteBuffer packet, int headerBytes) {
        return packet.getChar(CHECKSUM_AT) == 0 || sum(packet, 0, headerBytes) == 0xFFFF;
    }

    private static int sum(ByteBuffer bytes, int from, int length) {
        int sum = 0;
        for (int at = from; at < from + length; at += 2) {
            sum += bytes.getChar(at);
            sum = (sum & 0xFFFF) + (sum >> 16);
        }
        return sum;
    }

    private static void putMac(ByteBuffer out, long mac) {
        out.putChar((char) (mac >> 32)).putInt((int) mac);
    }

    private static long mac(ByteBuffer in) {
        return (long) in.getChar() << 32 | Integer.toUnsignedLong(in.getInt());
    }
}
