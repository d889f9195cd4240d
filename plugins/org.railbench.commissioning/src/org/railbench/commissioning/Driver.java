package org.railbench.commissioning;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.railbench.commissioning.traffic.BusWatch;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.Poller;
import org.railbench.fieldbus.Presence;
import org.railbench.fieldbus.Receiver;
import org.railbench.interlocking.StationRunner;

/** What a connection does on the bus, in one of the modes. */
sealed interface Driver extends Closeable {
    /** Does one short piece of work. */
    void turn();

    /** The time on the wire's clock. */
    long nanos();

    Presence probe(int address);

    /** It holds nothing that could transmit. */
    record Listening(Receiver receiver) implements Driver {
        private static final long TURN_NANOS = Duration.ofMillis(50).toNanos();

        @Override
        public void turn() {
            try {
                receiver.read(TURN_NANOS);
            } catch (IOException lost) {
                // The tap has told of it, and the next read tries to open the port again.
                Thread.yield();
            }
        }

        @Override
        public long nanos() {
            return receiver.nanos();
        }

        @Override
        public Presence probe(int address) {
            return Presence.NOT_ASKED;
        }

        @Override
        public void close() throws IOException {
            receiver.close();
        }
    }

    /** It holds nothing that could write. */
    record Polling(Poller poller, Receiver receiver, BusWatch watch) implements Driver {
        @Override
        public void turn() {
            long heard = watch.otherMastersRequests();
            poller.turn();
            if (watch.otherMastersRequests() > heard) {
                poller.standBack("Another master is using the bus. Stop it first: a bus takes only one.");
            }
        }

        @Override
        public long nanos() {
            return receiver.nanos();
        }

        @Override
        public Presence probe(int address) {
            return poller.probe(address);
        }

        @Override
        public void close() throws IOException {
            poller.close();
        }
    }

    /** @param link empty for a simulated station that has no modules */
    record Running(StationRunner runner, Optional<ModbusLink> link) implements Driver {
        @Override
        public void turn() {
            runner.turn();
        }

        @Override
        public long nanos() {
            return runner.now().toNanos();
        }

        @Override
        public Presence probe(int address) {
            return link.map(present -> present.probe(address)).orElse(Presence.NOT_ASKED);
        }

        @Override
        public void close() throws IOException {
            runner.close();
        }
    }
}
