package org.railbench.simulator.bus;

import java.io.IOException;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;

/** Answers as a station's modules on a wire whose master is elsewhere. */
public final class ModuleServer {
    private final Wire wire;
    private final Bus bus;
    private final FaultyModules modules;
    private final FrameReader reader = new FrameReader();
    private final ReplyQueue replies = new ReplyQueue();
    private final OwnEcho echo = new OwnEcho();

    public ModuleServer(Wire wire, Bus bus, FaultyModules modules) {
        this.wire = wire;
        this.bus = bus;
        this.modules = modules;
    }

    /**
     * Waits at most that long for characters, answers the requests that they complete, and brings the modules up to
     * the wire's time.
     *
     * @throws IOException while the wire is out of order; a later turn may find it back
     */
    public void serve(long timeoutNanos) throws IOException {
        byte[] heard;
        try {
            heard = wire.read(Math.max(0, Math.min(timeoutNanos, replies.nextDueAt() - wire.nanos())));
        } finally {
            modules.advanceTo(wire.nanos());
        }
        for (Frame frame : reader.accept(heard)) {
            if (!echo.recognises(frame, wire.nanos())) {
                modules.answer(frame)
                        .ifPresent(reply ->
                                replies.add(frame.address(), wire.nanos() + reply.delayNanos(bus), reply.characters()));
            }
        }
        while (replies.nextDueAt() <= wire.nanos()) {
            byte[] reply = replies.take();
            wire.write(reply);
            echo.expect(
                    reply,
                    wire.nanos()
                            + bus.wireTime(reply.length)
                                    .plus(bus.timeout().dividedBy(2))
                                    .toNanos());
        }
    }
}
