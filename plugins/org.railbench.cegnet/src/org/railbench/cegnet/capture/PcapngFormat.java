package org.railbench.cegnet.capture;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.cegnet.unit.Nanos;

/** pcapng, with any number of sections and interfaces. Blocks that hold no packet are passed over. */
final class PcapngFormat implements CaptureFormat {
    static final int SECTION = 0x0A0D0D0A;

    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int OLD_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int TIME_RESOLUTION = 9;
    private static final int TIME_OFFSET = 14;
    /** Type, length, and the length again. */
    private static final int FRAMING = 12;

    private static final int MOST_BLOCK_BYTES = 16 << 20;
    private static final int MOST_INTERFACES = 4096;

    private record Interface(int linkType, BigInteger ticksPerSecond, long offsetSeconds) {
        long nanos(long ticks) throws CaptureException {
            BigInteger second = BigInteger.valueOf(Nanos.SECOND);
            BigInteger nanos = BigInteger.valueOf(ticks)
                    .multiply(second)
                    .divide(ticksPerSecond)
                    .add(BigInteger.valueOf(offsetSeconds).multiply(second));
            if (nanos.signum() < 0 || nanos.bitLength() > Long.SIZE - 2) {
                throw new CaptureException("a packet has an impossible time");
            }
            return nanos.longValue();
        }
    }

    private final CaptureInput in;
    private final List<Interface> interfaces = new ArrayList<>();
    private long lastNanos;

    /** Reads the rest of the first section's header. */
    PcapngFormat(CaptureInput in) throws IOException {
        this.in = in;
        section();
    }

    @Override
    public Optional<Packet> next() throws IOException {
        for (Optional<ByteBuffer> start = in.start(4); start.isPresent(); start = in.start(4)) {
            int type = start.get().getInt();
            if (type == SECTION) {
                section();
                continue;
            }
            ByteBuffer body = body(in.read(4).getInt(), 0);
            try {
                if (type == INTERFACE) {
                    describeInterface(body);
                } else if (type == ENHANCED_PACKET || type == OLD_PACKET || type == SIMPLE_PACKET) {
                    return Optional.of(packet(type, body));
                }
            } catch (BufferUnderflowException tooShort) {
                throw new CaptureException("a block is too short for its content");
            }
        }
        return Optional.empty();
    }

    private void section() throws IOException {
        ByteBuffer start = in.read(8).order(ByteOrder.BIG_ENDIAN);
        if (start.getInt(4) != BYTE_ORDER_MAGIC) {
            start.order(ByteOrder.LITTLE_ENDIAN);
        }
        if (start.getInt(4) != BYTE_ORDER_MAGIC) {
            throw new CaptureException("a section has no byte-order mark");
        }
        in.order(start.order());
        body(start.getInt(0), 4);
        interfaces.clear();
    }

    private ByteBuffer body(int length, int alreadyRead) throws IOException {
        if (length < FRAMING + alreadyRead || length > MOST_BLOCK_BYTES || length % 4 != 0) {
            throw new CaptureException("a block claims " + Integer.toUnsignedString(length) + " bytes");
        }
        ByteBuffer body = in.read(length - FRAMING - alreadyRead);
        if (in.read(4).getInt() != length) {
            throw new CaptureException("a block's two lengths differ");
        }
        return body;
    }

    private void describeInterface(ByteBuffer body) throws CaptureException {
        if (interfaces.size() == MOST_INTERFACES) {
            throw new CaptureException("it has more than " + MOST_INTERFACES + " interfaces");
        }
        int linkType = body.getChar();
        take(body, 6);
        BigInteger ticks = BigInteger.TEN.pow(6);
        long offset = 0;
        while (body.hasRemaining()) {
            int code = body.getChar();
            ByteBuffer value = take(body, body.getChar() + 3 & ~3);
            if (code == TIME_RESOLUTION) {
                byte exponent = value.get();
                ticks = (exponent < 0 ? BigInteger.TWO : BigInteger.TEN).pow(exponent & 0x7F);
            } else if (code == TIME_OFFSET) {
                offset = value.getLong();
            }
        }
        interfaces.add(new Interface(linkType, ticks, offset));
    }

    private Packet packet(int type, ByteBuffer body) throws CaptureException {
        if (type == SIMPLE_PACKET) {
            int length = body.getInt();
            return new Packet(lastNanos, described(0).linkType(), body.slice(), body.remaining() < length);
        }
        Interface source = described(type == OLD_PACKET ? take(body, 4).getChar() : body.getInt());
        lastNanos = source.nanos((long) body.getInt() << 32 | Integer.toUnsignedLong(body.getInt()));
        int kept = body.getInt();
        int length = body.getInt();
        return new Packet(lastNanos, source.linkType(), take(body, kept), kept < length);
    }

    private Interface described(int number) throws CaptureException {
        if (number < 0 || number >= interfaces.size()) {
            throw new CaptureException("a packet comes from an interface that is not described");
        }
        return interfaces.get(number);
    }

    private static ByteBuffer take(ByteBuffer body, int count) {
        if (count < 0 || count > body.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = body.slice(body.position(), count).order(body.order());
        body.position(body.position() + count);
        return part;
    }
}
