package org.railbench.radio.protocol;

import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** One device's side of the protocol. Whoever keeps the time calls {@link #nextSlot} and {@link #hear} in turn. */
public final class Node {
    private final RadioBus bus;
    private final Device device;
    private final Consumer<Event> events;
    private final Sender sender;
    private final Receiver receiver;

    private int quietSlots;
    private boolean owesAcknowledgement;

    public Node(RadioBus bus, Device device, Consumer<Event> events) {
        this.bus = bus;
        this.device = device;
        this.events = events;
        sender = new Sender(device, bus.settings().tries(), events);
        receiver = new Receiver(address -> bus.receives(device, address));
    }

    public Device device() {
        return device;
    }

    public void send(Message message) {
        sender.enqueue(message);
    }

    public boolean hasWork() {
        return owesAcknowledgement || sender.hasWork();
    }

    /** Begins a slot, and gives what the device puts on the line in it. */
    public Symbol nextSlot() {
        Symbol own = sender.nextSlot(quietSlots >= Slots.ACKNOWLEDGEMENT);
        if (owesAcknowledgement) {
            owesAcknowledgement = false;
            return Symbol.ACKNOWLEDGEMENT;
        }
        return own;
    }

    public void hear(Symbol symbol) {
        boolean awaitedAnswer = quietSlots < Slots.ACKNOWLEDGEMENT && !receiver.isInFrame();
        if (awaitedAnswer && symbol.mayBe(Symbol.ACKNOWLEDGEMENT)) {
            quietSlots = Slots.ACKNOWLEDGEMENT;
            // On a PC the answer may come in one batch with the frame; then it is too late for another.
            owesAcknowledgement = false;
        } else {
            quietSlots = symbol.isSilence() ? Math.min(quietSlots + 1, Slots.ACKNOWLEDGEMENT) : 0;
        }
        Receiver.Result result = receiver.hear(symbol);
        if (sender.holdsLine()) {
            sender.hear(symbol);
        } else if (result == Receiver.Result.RECEIVED) {
            accept();
        } else if (result != Receiver.Result.NOTHING) {
            ignore(result);
        }
    }

    private void accept() {
        owesAcknowledgement = true;
        Optional<Message> message = bus.message(receiver.address(), receiver.data());
        String name = message.map(Message::name)
                .orElse("unknown data %02X at address %02X".formatted(receiver.data(), receiver.address()));
        events.accept(new Event(device, Event.Kind.RECEIVED, message, "receives " + name));
    }

    private void ignore(Receiver.Result result) {
        sender.sleep();
        String what =
                switch (result) {
                    case FOREIGN -> "a foreign address";
                    case WRONG_CHECKSUM -> "a wrong checksum";
                    default -> "a frame cut short";
                };
        events.accept(new Event(device, Event.Kind.IGNORED, Optional.empty(), "hears " + what + " and sleeps"));
    }
}
