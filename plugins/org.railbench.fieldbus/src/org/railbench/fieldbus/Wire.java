package org.railbench.fieldbus;

import java.io.Closeable;
import java.io.IOException;

/** Carries characters to and from the bus, and keeps the time by which they are measured. */
public interface Wire extends Closeable {
    void write(byte[] characters) throws IOException;

    /**
     * Waits at most that long for anything to arrive, and returns it; empty if nothing came. A wire that has failed
     * tries to recover here, and takes its time before it throws again, so that its user need not pause.
     */
    byte[] read(long timeoutNanos) throws IOException;

    /** Nanoseconds since the wire was opened. */
    long nanos();
}
