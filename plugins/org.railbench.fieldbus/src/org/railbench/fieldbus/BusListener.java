package org.railbench.fieldbus;

import java.io.IOException;

/** Listens for another master, before this one sends its first byte. */
final class BusListener {
    /** More than a floating line picks up, so somebody is talking, at another baud rate or in another protocol. */
    private static final int TOO_MUCH_NOISE = 100;

    private final Wire wire;
    private final BusTimes times;
    private final FrameReader reader = new FrameReader();
    private final long end;
    private int characters;

    BusListener(Wire wire, BusTimes times) {
        this.wire = wire;
        this.times = times;
        this.end = wire.nanos() + times.listening;
    }

    void awaitQuiet() throws IOException {
        boolean quiet = false;
        while (!quiet) {
            quiet = listen();
        }
    }

    /** Listens for one time-out at most, and returns whether the bus has now been quiet for long enough. */
    boolean listen() throws IOException {
        byte[] heard = wire.read(Math.max(0, Math.min(times.timeout, end - wire.nanos())));
        characters += heard.length;
        if (!reader.accept(heard).isEmpty()) {
            throw new IOException("Another master is using the bus. Stop it first: a bus takes only one.");
        }
        if (characters > TOO_MUCH_NOISE) {
            throw new IOException("The bus is not quiet. Another master may be using it with other settings.");
        }
        return wire.nanos() >= end;
    }
}
