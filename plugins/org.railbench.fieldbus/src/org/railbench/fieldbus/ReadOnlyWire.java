package org.railbench.fieldbus;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Lets nothing out but whole read requests, so that no mistake above it can change an output or feed a watchdog. */
final class ReadOnlyWire extends ForwardingWire {
    ReadOnlyWire(Wire wire) {
        super(wire);
    }

    @Override
    public void write(byte[] characters) throws IOException {
        List<Frame> frames = new FrameReader().accept(characters);
        if (frames.size() != 1
                || !frames.get(0).isReadRequest()
                || !Arrays.equals(frames.get(0).encode(), characters)) {
            throw new IllegalArgumentException("Only read requests may go out on this wire.");
        }
        super.write(characters);
    }
}
