package org.railbench.benchmark;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.railbench.fieldbus.ForwardingWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;

/** Makes a pseudo-terminal, which passes characters at once, as slow as a real bus for the slave that answers on it. */
final class PacedWire extends ForwardingWire {
    private final Bus bus;
    private long busyUntil;

    PacedWire(Wire wire, Bus bus) {
        super(wire);
        this.bus = bus;
    }

    @Override
    public void write(byte[] characters) throws IOException {
        busyUntil += bus.wireTime(characters.length).toNanos();
        while (nanos() < busyUntil) {
            LockSupport.parkNanos(busyUntil - nanos());
        }
        super.write(characters);
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        byte[] characters = super.read(timeoutNanos);
        busyUntil =
                Math.max(busyUntil, nanos()) + bus.wireTime(characters.length).toNanos();
        return characters;
    }
}
