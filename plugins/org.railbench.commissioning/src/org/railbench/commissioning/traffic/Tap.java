package org.railbench.commissioning.traffic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.railbench.fieldbus.ForwardingWire;
import org.railbench.fieldbus.Wire;

/** Passes a wire's traffic through unchanged, and tells it to a watcher frame by frame. */
public final class Tap extends ForwardingWire {
    private static final int LONGEST_FRAME = 513;
    private static final int LONGEST_NOISE = 32;

    public interface Watcher {
        void heard(Burst burst);

        /** Comes with every call that fails. */
        void portLost(long nanos, String why);

        void portBack(long nanos);
    }

    private final Watcher watcher;
    private final boolean ours;
    private final StringBuilder pending = new StringBuilder();
    private boolean failed;

    /** @param ours false if the wire is another master's, so that what it sends is only heard */
    public Tap(Wire wire, Watcher watcher, boolean ours) {
        super(wire);
        this.watcher = watcher;
        this.ours = ours;
    }

    @Override
    public void write(byte[] characters) throws IOException {
        long start = nanos();
        try {
            super.write(characters);
        } catch (IOException failure) {
            throw lost(failure);
        }
        watcher.heard(new Burst(ours ? start : nanos(), ours, new String(characters, ISO_8859_1)));
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        byte[] characters;
        try {
            characters = super.read(timeoutNanos);
        } catch (IOException failure) {
            throw lost(failure);
        }
        if (failed) {
            failed = false;
            watcher.portBack(nanos());
        }
        for (byte character : characters) {
            take((char) (character & 0xFF));
        }
        return characters;
    }

    private void take(char character) {
        if (character == ':') {
            flush();
        }
        pending.append(character);
        if (character == '\n' || pending.length() >= (pending.charAt(0) == ':' ? LONGEST_FRAME : LONGEST_NOISE)) {
            flush();
        }
    }

    private void flush() {
        if (!pending.isEmpty()) {
            watcher.heard(new Burst(nanos(), false, pending.toString()));
            pending.setLength(0);
        }
    }

    private IOException lost(IOException failure) {
        flush();
        failed = true;
        watcher.portLost(nanos(), failure.getMessage());
        return failure;
    }
}
