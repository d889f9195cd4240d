package org.railbench.cegnet.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DefaultMapTest {
    private static final Message QUICK = PortMap.DEFAULT.messages().get(0);

    @Test
    void theBoxesLieAtThePublishedOffsets() {
        MemoryLayout layout = MemoryLayout.of(PortMap.DEFAULT);
        assertEquals(
                List.of(0x0D2L, 0x0F6L, 0x126L, 0x14AL, 0x17AL, 0x19EL, 0x1CEL, 0x1F2L, 0x222L, 0x246L),
                layout.boxes().stream().map(MemoryLayout.Box::offset).toList());
        assertEquals(0x276, layout.free());
    }

    @Test
    void theLoadIsThatOfTheLinkIntoAnEndCar() {
        // With preamble and gap, QMsg takes 102 bytes, Msg 114 and a heartbeat 84.
        assertEquals(
                8 * (4 * (50 * 102 + 10 * 114) + 10 * 84) / 1e7, new BusAnalysis(PortMap.DEFAULT, 5, 10).load(), 1e-12);
        assertEquals(0, new BusAnalysis(PortMap.DEFAULT, 1, 10).load());
    }

    @Test
    void theLatencyBoundLiesJustAboveWhatTheOriginalMeasured() {
        assertEquals(
                4100 + 3 * (91.2 + 3 * 81.6), new BusAnalysis(PortMap.DEFAULT, 4, 10).worstLatencyMicros(QUICK), 1e-6);
    }

    @Test
    void aQueueHoldsOneFrameOfEachOtherCarAHeartbeatAndAControlMessage() {
        BusAnalysis analysis = new BusAnalysis(PortMap.DEFAULT, 5, 10);
        assertEquals(List.of(4, 6), List.of(analysis.queueBound(Priority.HIGH), analysis.queueBound(Priority.LOW)));
    }

    @Test
    void anOverloadedBusHasNoBound() {
        Message large = new Message("Large", 700, 1, Priority.HIGH, QUICK.master(), QUICK.slave());
        BusAnalysis analysis = new BusAnalysis(new PortMap("full", Settings.DEFAULT, List.of(large)), 5, 10);
        assertEquals(Double.POSITIVE_INFINITY, analysis.worstLatencyMicros(large));
        assertTrue(analysis.canOverflow(Priority.HIGH));
    }
}
