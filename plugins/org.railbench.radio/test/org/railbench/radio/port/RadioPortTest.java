package org.railbench.radio.port;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railbench.fieldbus.Wire;
import org.railbench.radio.protocol.Event;
import org.railbench.radio.protocol.Listener;
import org.railbench.radio.protocol.Node;
import org.railbench.radio.protocol.Observation;
import org.railbench.radio.protocol.Receiver;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.PublishedTable;
import org.railbench.radio.table.RadioBus;

/** Against an adapter in simulated time, which has parity and delivers late and in batches, as USB does. */
class RadioPortTest {
    private static final RadioBus BUS = PublishedTable.BUS;
    private static final Message CARRIER = BUS.message(0x94, 0x71).orElseThrow();
    private static final String FRAME = "MFF MFF MFF M5A M94 S71 S05 ";
    private static final long BATCH = Duration.ofMillis(16).toNanos();
    private static final long CHARACTER = Duration.ofSeconds(11).dividedBy(2400).toNanos();

    private final Adapter adapter = new Adapter();

    @Test
    void theNinthBitGoesOutAsMarkAndSpaceParity() throws IOException {
        assertEquals(List.of(Event.Kind.STARTED, Event.Kind.DELIVERED), send(PortOptions.DEFAULT));
        assertEquals(FRAME, adapter.written.toString());
        assertEquals('N', adapter.parity);
    }

    @Test
    void anUnansweredFrameIsSentThreeTimes() throws IOException {
        adapter.answers = false;
        assertTrue(send(PortOptions.DEFAULT).contains(Event.Kind.GAVE_UP));
        assertEquals(FRAME.repeat(3), adapter.written.toString());
    }

    @Test
    void aWrongEchoIsACollisionHoweverLate() throws IOException {
        adapter.garbledByte = 4;
        assertEquals(
                List.of(Event.Kind.STARTED, Event.Kind.COLLISION, Event.Kind.STARTED, Event.Kind.DELIVERED),
                send(PortOptions.DEFAULT));
    }

    @Test
    void aMissingEchoIsACollisionUnlessNoneIsExpected() throws IOException {
        adapter.echoes = false;
        List<Event.Kind> events = send(PortOptions.DEFAULT);
        assertEquals(3, Collections.frequency(events, Event.Kind.COLLISION));
        assertTrue(events.contains(Event.Kind.GAVE_UP));
        assertEquals(
                List.of(Event.Kind.STARTED, Event.Kind.DELIVERED),
                send(new PortOptions(true, false, PortOptions.DEFAULT.latency())));
    }

    @Test
    void beingHeldUpInMidFrameIsNoCollision() throws IOException {
        adapter.echoes = false;
        adapter.holdUp = Duration.ofSeconds(1).toNanos();
        assertEquals(
                List.of(Event.Kind.STARTED, Event.Kind.DELIVERED),
                send(new PortOptions(true, false, PortOptions.DEFAULT.latency())));
    }

    @Test
    void aListenerWritesNothing() throws IOException {
        RadioPort port = new RadioPort(adapter, adapter::switchParity, BUS.settings(), PortOptions.DEFAULT);
        List<Observation> seen = new ArrayList<>();
        port.listen(new Listener(BUS, seen::add)::hear);
        Symbol.frame(CARRIER).forEach(symbol -> adapter.pending.write(symbol.value()));
        for (int slot = 0; slot < 40; slot++) {
            port.runSlot();
        }
        assertEquals(
                List.of(Optional.of(CARRIER)),
                seen.stream().map(Observation::message).toList());
        assertEquals("", adapter.written.toString());
    }

    private List<Event.Kind> send(PortOptions options) throws IOException {
        List<Event.Kind> events = new ArrayList<>();
        Node node = new Node(BUS, CARRIER.sender(), event -> events.add(event.kind()));
        RadioPort port = new RadioPort(adapter, adapter::switchParity, BUS.settings(), options);
        port.speakAs(node);
        node.send(CARRIER);
        while (node.hasWork()) {
            port.runSlot();
        }
        port.runSlot();
        events.remove(Event.Kind.IGNORED);
        return events;
    }

    private static final class Adapter implements Wire {
        private final StringBuilder written = new StringBuilder();
        private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
        private final Receiver peer = new Receiver(address -> address == CARRIER.address());
        private boolean echoes = true;
        private boolean answers = true;
        private int garbledByte = -1;
        private char parity = 'N';
        private long holdUp;
        private long now;
        private long busyUntil;

        void switchParity(char to) {
            assertTrue(now >= busyUntil, "the parity changed under a character");
            parity = to;
        }

        @Override
        public void write(byte[] characters) {
            Symbol sent = Symbol.plain(characters[0]);
            Symbol onLine = garbledByte-- == 0 ? Symbol.plain(0) : sent;
            written.append(parity).append(sent.hex()).append(' ');
            busyUntil = now + CHARACTER;
            if (echoes) {
                pending.write(onLine.value());
            }
            if (peer.hear(onLine) == Receiver.Result.RECEIVED && answers) {
                pending.write(Message.ACKNOWLEDGEMENT);
            }
        }

        @Override
        public byte[] read(long timeoutNanos) {
            now = Math.min(now + timeoutNanos, (now / BATCH + 1) * BATCH);
            if (now % BATCH != 0) {
                return new byte[0];
            }
            byte[] batch = pending.toByteArray();
            pending.reset();
            return batch;
        }

        @Override
        public long nanos() {
            now += holdUp;
            return now;
        }

        @Override
        public void close() {
            pending.reset();
        }
    }
}
