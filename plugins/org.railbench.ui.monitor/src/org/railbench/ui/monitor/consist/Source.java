package org.railbench.ui.monitor.consist;

import java.io.Closeable;
import java.io.IOException;

/** Where scenes come from. A {@link Feed} makes, asks and closes a source on a thread of its own. */
interface Source extends Closeable {
    /** The next scene, now that so much real time has passed. */
    Scene advance(long elapsedNanos) throws IOException;

    /** How long to wait before the next; none for a source that waits by itself. */
    default int pauseMillis() {
        return Feed.FRAME_MILLIS;
    }

    @Override
    default void close() throws IOException {}
}
