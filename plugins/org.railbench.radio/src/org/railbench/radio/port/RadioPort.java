package org.railbench.radio.port;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;
import org.railbench.radio.protocol.Node;
import org.railbench.radio.protocol.Slots;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.Message;

/**
 * The radio bus on a serial port. It sends one character a slot, and listens without parity, since jSerialComm drops
 * every byte whose parity is not the one that is set.
 */
public final class RadioPort implements Closeable {
    /** Changes the parity to M, S or N once the output has drained. */
    interface ParitySwitch {
        void to(char parity) throws IOException;
    }

    private static final char NO_PARITY = 'N';
    private static final Duration DRAINING = Duration.ofSeconds(1);

    private final Wire wire;
    private final ParitySwitch paritySwitch;
    private final PortOptions options;
    private final long slot;
    private final List<ObjLongConsumer<Symbol>> listeners = new ArrayList<>();

    private Optional<Node> node = Optional.empty();
    private char parity = NO_PARITY;
    private long silentFrom;
    private boolean heardSync;

    RadioPort(Wire wire, ParitySwitch paritySwitch, BusSettings settings, PortOptions options) {
        this.wire = wire;
        this.paritySwitch = paritySwitch;
        this.options = options;
        slot = settings.slot().toNanos();
        silentFrom = wire.nanos() + Slots.FRAME_TIME * slot;
    }

    /** @throws IOException with a sentence for the user */
    public static RadioPort open(String device, BusSettings settings, PortOptions options) throws IOException {
        SerialWire wire = SerialWire.open(
                device, new Bus(Optional.of(device), settings.baud(), "8N1", DRAINING, 0, 0, Duration.ZERO));
        PortOptions possible =
                new PortOptions(options.ninthBit() && !isPseudoTerminal(device), options.echo(), options.latency());
        return new RadioPort(wire, wire::switchParity, settings, possible);
    }

    private static boolean isPseudoTerminal(String device) {
        try {
            // On Windows, resolving a port's name would open the port.
            Path terminals = Path.of("/dev/pts");
            return Files.isDirectory(terminals)
                    && terminals.resolveSibling(device).toRealPath().startsWith(terminals);
        } catch (IOException | InvalidPathException notAFile) {
            return false;
        }
    }

    public boolean sendsNinthBit() {
        return options.ninthBit();
    }

    /** Whether an echo is expected, and not even the sync has ever come back. */
    public boolean lacksEcho() {
        return options.echo() && !heardSync;
    }

    /** Lets that device send and acknowledge. Without one, nothing is ever written to the port. */
    public void speakAs(Node device) {
        node = Optional.of(device);
    }

    /** Tells the listener all that is heard, silence included, with the nanoseconds since the port was opened. */
    public void listen(ObjLongConsumer<Symbol> listener) {
        listeners.add(listener);
    }

    public long nanos() {
        return wire.nanos();
    }

    /** Takes one slot, or longer if the machine is busy. After a failure, the next call tries to open the port again. */
    public void runSlot() throws IOException {
        Symbol own = node.map(Node::nextSlot).orElse(Symbol.SILENCE);
        try {
            long lastAsked = listenUntil(put(own));
            // Judged by the time before the last read: what came while this thread was held up is still unread.
            if (own.isSilence() && lastAsked >= silentFrom) {
                hear(Symbol.SILENCE);
            }
        } catch (IOException failure) {
            // The port comes back without parity.
            parity = NO_PARITY;
            throw failure;
        }
    }

    /** Gives the time at which the slot ends. */
    private long put(Symbol own) throws IOException {
        char needed =
                switch (own.kind()) {
                    case MARKED -> 'M';
                    case DATA -> 'S';
                    default -> NO_PARITY;
                };
        if (options.ninthBit() && needed != parity) {
            paritySwitch.to(needed);
            parity = needed;
        }
        // Counted from now, so that the character has left the adapter before the next switch.
        long slotEnd = wire.nanos() + slot;
        if (own.isByte()) {
            wire.write(new byte[] {(byte) own.value()});
            noteActivity();
            if (!options.echo()) {
                hear(Symbol.plain(own.value()));
            }
        }
        return slotEnd;
    }

    /** Gives the time just before its last read. */
    private long listenUntil(long slotEnd) throws IOException {
        long asked;
        do {
            asked = wire.nanos();
            for (byte value : wire.read(Math.max(0, slotEnd - asked))) {
                heardSync |= value == Message.SYNC;
                noteActivity();
                hear(Symbol.plain(value));
            }
        } while (wire.nanos() < slotEnd);
        return asked;
    }

    private void noteActivity() {
        silentFrom = wire.nanos() + slot + options.latency().toNanos();
    }

    private void hear(Symbol symbol) {
        listeners.forEach(listener -> listener.accept(symbol, wire.nanos()));
        node.ifPresent(device -> device.hear(symbol));
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }
}
