package org.railbench.fieldbus;

import java.io.Closeable;
import java.io.IOException;

/** The half of a wire that only listens. Who holds no more than this cannot transmit. */
public interface Receiver extends Closeable {
    /**
     * Waits at most that long for anything to arrive, and returns it; empty if nothing came. A wire that has failed
     * tries to recover here, and takes its time before it throws again, so that its user need not pause.
     */
    byte[] read(long timeoutNanos) throws IOException;

    /** Nanoseconds since the wire was opened. */
    long nanos();
}
