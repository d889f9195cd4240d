package org.railbench.fieldbus;

import java.io.IOException;

/** Passes everything on to another wire. A subclass overrides what it watches or changes. */
public abstract class ForwardingWire implements Wire {
    private final Wire wire;

    protected ForwardingWire(Wire wire) {
        this.wire = wire;
    }

    @Override
    public void write(byte[] characters) throws IOException {
        wire.write(characters);
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        return wire.read(timeoutNanos);
    }

    @Override
    public long nanos() {
        return wire.nanos();
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }
}
