package org.railbench.simulator.bus;

import java.util.ArrayDeque;
import java.util.Deque;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;

/**
 * Tells a slave's own replies, handed back by its adapter, from requests. The echo of a write's reply looks exactly
 * like the master repeating the write, so the echoes of other replies have to show which kind the adapter is.
 */
final class OwnEcho {
    private enum Adapter {
        UNKNOWN,
        ECHOING,
        PLAIN
    }

    private final Deque<Frame> sent = new ArrayDeque<>();
    private Adapter adapter = Adapter.UNKNOWN;
    private long expectedUntil;

    void expect(byte[] reply, long until) {
        sent.addAll(new FrameReader().accept(reply));
        expectedUntil = until;
    }

    boolean recognises(Frame frame, long now) {
        Frame oldest = sent.poll();
        if (!frame.equals(oldest)) {
            if (oldest != null && adapter == Adapter.UNKNOWN) {
                adapter = Adapter.PLAIN;
            }
            sent.clear();
            return false;
        }
        if (frame.function() != Frame.WRITE) {
            adapter = Adapter.ECHOING;
        }
        return adapter == Adapter.ECHOING || adapter == Adapter.UNKNOWN && now <= expectedUntil;
    }
}
