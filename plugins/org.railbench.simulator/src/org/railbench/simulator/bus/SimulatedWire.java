package org.railbench.simulator.bus;

import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;

/** A bus with simulated modules on it. Its time passes only while characters travel or the master waits. */
public final class SimulatedWire implements Wire {
    private static final byte[] NOTHING = {};

    private final Bus bus;
    private final FaultyModules modules;
    private final long characterNanos;
    private final FrameReader reader = new FrameReader();
    private final ReplyQueue replies = new ReplyQueue();
    private long now;

    public SimulatedWire(Bus bus, FaultyModules modules) {
        this.bus = bus;
        this.modules = modules;
        this.characterNanos = bus.wireTime(1).toNanos();
    }

    @Override
    public void write(byte[] characters) {
        advanceTo(now + characters.length * characterNanos);
        for (Frame request : reader.accept(characters)) {
            modules.answer(request)
                    .ifPresent(reply -> replies.add(
                            request.address(),
                            now + reply.delayNanos(bus) + reply.characters().length * characterNanos,
                            reply.characters()));
        }
    }

    @Override
    public byte[] read(long timeoutNanos) {
        advanceTo(Math.min(now + timeoutNanos, replies.nextDueAt()));
        return replies.nextDueAt() <= now ? replies.take() : NOTHING;
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void close() {
        // It holds nothing but memory.
    }

    private void advanceTo(long nanos) {
        if (nanos > now) {
            now = nanos;
            modules.advanceTo(now);
        }
    }
}
