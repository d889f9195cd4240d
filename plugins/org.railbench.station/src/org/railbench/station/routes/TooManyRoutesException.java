package org.railbench.station.routes;

import org.railbench.model.rail.SignalPost;

/** The layout allows more routes than derivation will list. */
public final class TooManyRoutesException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient SignalPost signal;

    TooManyRoutesException(SignalPost signal, String limit) {
        super("Derivation stopped at signal " + signal.getName() + ", at its limit of " + limit
                + ". Signals between the points cut the number of alternative paths.");
        this.signal = signal;
    }

    public SignalPost signal() {
        return signal;
    }
}
