package org.railbench.commissioning;

import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Station;

/** A station's state as it changes: from a connection, or from a recording that is played. Any thread may use it. */
public interface StationFeed extends AutoCloseable {
    /** Is called on the feed's own thread, and must return at once. */
    interface Listener {
        /** Comes with every change, and while nothing changes a few times a second. */
        void changed(Snapshot snapshot);

        @SuppressWarnings("unused")
        default void told(Notice notice) {}
    }

    Station station();

    /**
     * The state now. It turns unknown by itself if the feed's thread is held up, and no listener hears of that, so a
     * display also asks for it by the clock.
     */
    Snapshot snapshot();

    void addListener(Listener listener);

    void removeListener(Listener listener);

    /** Waits until the feed has ended, which on a port can take a time-out for each signal. */
    @Override
    void close();
}
