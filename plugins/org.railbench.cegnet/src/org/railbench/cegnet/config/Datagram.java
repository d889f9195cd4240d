package org.railbench.cegnet.config;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * The payload of a UDP datagram, in 16-bit words: counter, checksum, count of data bytes, data. A control message has
 * the protocol version in place of the counter.
 */
public record Datagram(int counter, int[] words) {
    private static final int CHECKSUM_AT = 2;
    private static final int COUNT_AT = 4;
    private static final int DATA_AT = 2 * Protocol.HEADER_WORDS;

    public byte[] pack(Settings settings) {
        ByteBuffer buffer = ByteBuffer.allocate(DATA_AT + 2 * words.length).order(settings.byteOrder());
        buffer.putChar((char) counter).putChar((char) 0).putChar((char) (2 * words.length));
        for (int word : words) {
            buffer.putChar((char) word);
        }
        int checksum = settings.checksum().of(buffer.array(), settings.byteOrder());
        return buffer.putChar(CHECKSUM_AT, (char) checksum).array();
    }

    /** The datagram in these bytes; empty if its byte count or checksum is wrong. */
    public static Optional<Datagram> unpack(byte[] bytes, Settings settings) {
        if (!hasRightLength(bytes, settings)) {
            return Optional.empty();
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes.clone()).order(settings.byteOrder());
        int checksum = buffer.getChar(CHECKSUM_AT);
        buffer.putChar(CHECKSUM_AT, (char) 0);
        if (settings.checksum().of(buffer.array(), settings.byteOrder()) != checksum) {
            return Optional.empty();
        }
        int[] words = new int[(bytes.length - DATA_AT) / 2];
        Arrays.setAll(words, word -> buffer.getChar(DATA_AT + 2 * word));
        return Optional.of(new Datagram(buffer.getChar(0), words));
    }

    /** Whether these bytes are a header and as many whole words as it announces. */
    public static boolean hasRightLength(byte[] bytes, Settings settings) {
        return bytes.length >= DATA_AT
                && bytes.length % 2 == 0
                && ByteBuffer.wrap(bytes).order(settings.byteOrder()).getChar(COUNT_AT) == bytes.length - DATA_AT;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Datagram that && counter == that.counter && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return 31 * counter + Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return "Datagram " + counter + " " + Arrays.toString(words);
    }
}
