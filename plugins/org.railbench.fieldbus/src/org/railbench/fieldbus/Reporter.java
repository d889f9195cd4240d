package org.railbench.fieldbus;

import java.util.function.Consumer;
import org.railbench.interlocking.Reading;

/** Passes one element's readings on when they change. */
final class Reporter {
    private final Consumer<Reading> sink;
    private final Reading unknown;
    private Reading last;
    private boolean owed;

    Reporter(Consumer<Reading> sink, Reading unknown) {
        this.sink = sink;
        this.unknown = unknown;
        this.last = unknown;
    }

    /** Has the next reading passed on, changed or not. */
    void oweReading() {
        owed = true;
    }

    void reportUnknown() {
        report(unknown);
    }

    void report(Reading reading) {
        if (owed || !reading.equals(last)) {
            owed = false;
            last = reading;
            sink.accept(reading);
        }
    }
}
