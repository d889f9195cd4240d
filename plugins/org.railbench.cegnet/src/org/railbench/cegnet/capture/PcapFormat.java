package org.railbench.cegnet.capture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railbench.cegnet.unit.Nanos;

/** Classic pcap, in either byte order, with microseconds or nanoseconds. */
final class PcapFormat implements CaptureFormat {
    static final int MICROSECONDS = 0xA1B2C3D4;
    private static final int NANOSECONDS = 0xA1B23C4D;

    private final CaptureInput in;
    private final int nanosPerTick;
    private final int linkType;

    /** Reads the header that follows the magic number. */
    PcapFormat(int magic, CaptureInput in) throws IOException {
        this.in = in;
        boolean big = magic == MICROSECONDS || magic == NANOSECONDS;
        in.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        nanosPerTick = (big ? magic : Integer.reverseBytes(magic)) == NANOSECONDS ? 1 : 1000;
        linkType = in.read(20).getInt(16) & 0xFFFF;
    }

    static boolean startsWith(int magic) {
        return IntStream.of(magic, Integer.reverseBytes(magic))
                .anyMatch(any -> any == MICROSECONDS || any == NANOSECONDS);
    }

    @Override
    public Optional<Packet> next() throws IOException {
        Optional<ByteBuffer> start = in.start(16);
        if (start.isEmpty()) {
            return Optional.empty();
        }
        ByteBuffer header = start.get();
        long nanos = Integer.toUnsignedLong(header.getInt()) * Nanos.SECOND
                + Integer.toUnsignedLong(header.getInt()) * nanosPerTick;
        int kept = header.getInt();
        if (kept < 0 || kept > Packet.MOST_BYTES) {
            throw new CaptureException("a packet claims " + Integer.toUnsignedString(kept) + " bytes");
        }
        return Optional.of(new Packet(nanos, linkType, in.read(kept), kept < header.getInt()));
    }
}
