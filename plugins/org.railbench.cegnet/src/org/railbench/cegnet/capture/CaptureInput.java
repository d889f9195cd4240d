package org.railbench.cegnet.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** A capture's bytes, read in pieces of known size. */
final class CaptureInput {
    private final InputStream in;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    CaptureInput(InputStream in) {
        this.in = in;
    }

    void order(ByteOrder newOrder) {
        order = newOrder;
    }

    /** The first bytes of a record; empty if the capture ends before it. */
    Optional<ByteBuffer> start(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length > 0 && bytes.length < count) {
            throw new EOFException();
        }
        return bytes.length == 0
                ? Optional.empty()
                : Optional.of(ByteBuffer.wrap(bytes).order(order));
    }

    ByteBuffer read(int count) throws IOException {
        return count == 0 ? ByteBuffer.allocate(0) : start(count).orElseThrow(EOFException::new);
    }
}
