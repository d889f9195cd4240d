package org.railbench.interlocking;

import java.io.Closeable;
import java.time.Duration;
import java.util.List;

/**
 * The way to a station's equipment, whatever the protocol. One thread uses it, and every element is unknown until it
 * is reported.
 */
public interface FieldLink extends Closeable {
    /**
     * Takes an output to deliver, in place of any for the same element that has not gone out yet. Stop aspects go out
     * before all else. A signal, or a point without detection, is reported anew after each output for it, changed or
     * not, and never with a value read before that output.
     */
    void send(Output output);

    /** Does one short piece of work, such as one exchange, and returns what has changed. A fault makes elements unknown. */
    List<Reading> poll();

    /** Tries once to deliver each output that is waiting, and reads nothing. */
    void flush();

    /** The time since the link was opened. It never runs backwards, and a simulated link sets its own pace. */
    Duration now();
}
