package org.railbench.cegnet.unit;

import java.util.ArrayDeque;
import java.util.Deque;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;

/** The two queues of one interface. High priority leaves as soon as the wire is free, low priority in a cycle. */
final class Transmitter {
    private static final long CYCLE = Nanos.ofMillis(Protocol.LOW_PRIORITY_CYCLE_MILLIS);

    private record Waiting(Frame frame, long cycle) {}

    private final End end;
    private final Cabling cabling;
    private final Deque<Frame> high = new ArrayDeque<>();
    private final Deque<Waiting> low = new ArrayDeque<>();
    private long freeAt;

    Transmitter(End end, Cabling cabling) {
        this.end = end;
        this.cabling = cabling;
    }

    /** Returns false if the frame is dropped, because its queue is full. */
    boolean offer(Frame frame, long now) {
        boolean urgent = Priority.ofPort(frame.port()) == Priority.HIGH;
        if ((urgent ? high.size() : low.size()) >= Protocol.QUEUE_CAPACITY) {
            return false;
        }
        if (urgent) {
            high.add(frame);
        } else {
            low.add(new Waiting(frame, (now / CYCLE + 1) * CYCLE));
        }
        tick(now);
        return true;
    }

    void tick(long now) {
        while (deadline() <= now) {
            Frame frame = high.isEmpty() ? low.remove().frame() : high.remove();
            freeAt = now + cabling.transmit(end, frame);
        }
    }

    long deadline() {
        if (!high.isEmpty()) {
            return freeAt;
        }
        return low.isEmpty() ? Nanos.NEVER : Math.max(freeAt, low.element().cycle());
    }

    /** A cancellation overtakes what waits here, which must not arrive after it as if it were new. */
    void forgetConsist() {
        low.removeIf(waiting -> waiting.frame().port() != ControlKind.HEARTBEAT.port());
        high.removeIf(frame -> ControlKind.onPort(frame.port()).isEmpty());
    }
}
