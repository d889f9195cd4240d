package org.railbench.cegnet.config;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The algorithms for a datagram's checksum. Each runs over the whole datagram, with the checksum word as zero. */
public enum Checksum {
    /** CRC-16/CCITT-FALSE over the bytes: polynomial 0x1021, start 0xFFFF, not reflected, no final XOR. */
    CRC16,
    /** The sum of the words, modulo 65,536. */
    SUM16,
    /** The exclusive or of the words. */
    XOR16,
    /** The complement of the words' one's complement sum, as in RFC 1071. */
    INTERNET;

    private static final int[] CRC_TABLE =
            IntStream.range(0, 256).map(Checksum::crcOfByte).toArray();

    /** The checksum of these bytes. The sums ignore an odd last byte, which no datagram has. */
    public int of(byte[] bytes, ByteOrder order) {
        return switch (this) {
            case CRC16 -> crc(bytes);
            case SUM16 -> words(bytes, order).sum() & 0xFFFF;
            case XOR16 -> words(bytes, order).reduce(0, (a, b) -> a ^ b);
            case INTERNET -> ~words(bytes, order).reduce(0, (a, b) -> (a + b & 0xFFFF) + (a + b >> 16)) & 0xFFFF;
        };
    }

    private static IntStream words(byte[] bytes, ByteOrder order) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
        return IntStream.range(0, bytes.length / 2).map(word -> buffer.getChar(2 * word));
    }

    private static int crc(byte[] bytes) {
        int crc = 0xFFFF;
        for (byte next : bytes) {
            crc = (crc << 8 ^ CRC_TABLE[(crc >> 8 ^ next) & 0xFF]) & 0xFFFF;
        }
        return crc;
    }

    private static int crcOfByte(int value) {
        int crc = value << 8;
        for (int bit = 0; bit < 8; bit++) {
            crc = (crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ 0x1021;
        }
        return crc & 0xFFFF;
    }
}
