package org.railbench.radio.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** A line and its devices, slot by slot. Senders that disagree garble the slot for everyone. */
public final class SimulatedBus {
    /**
     * One slot, as it went.
     *
     * @param number counted from 1
     * @param sent what each device put on the line, if anything
     */
    public record Slot(long number, Map<Device, Symbol> sent, Symbol line, List<Event> events) {}

    private record Order(Message message, long slot) {}

    private final Map<Device, Node> nodes = new LinkedHashMap<>();
    private final List<Order> orders = new ArrayList<>();
    private final Set<Long> noisy = new HashSet<>();
    private final List<Event> events = new ArrayList<>();
    private long slot;

    /** @param absent devices that are not plugged in */
    public SimulatedBus(RadioBus bus, Set<Device> absent) {
        for (Device device : bus.devices()) {
            if (!absent.contains(device)) {
                Node node = new Node(bus, device, events::add);
                // The line has been idle before the first slot.
                Collections.nCopies(Slots.ACKNOWLEDGEMENT, Symbol.SILENCE).forEach(node::hear);
                nodes.put(device, node);
            }
        }
    }

    /** Hands the message to its sender, which must be present, when that slot begins. */
    public void send(Message message, long fromSlot) {
        if (!nodes.containsKey(message.sender())) {
            throw new IllegalArgumentException(message.sender().name() + " is absent");
        }
        orders.add(new Order(message, fromSlot));
    }

    /** Garbles that slot. */
    public void disturb(long number) {
        noisy.add(number);
    }

    public boolean hasWork() {
        return !orders.isEmpty() || nodes.values().stream().anyMatch(Node::hasWork);
    }

    public Slot step() {
        slot++;
        events.clear();
        orders.stream()
                .filter(order -> order.slot() <= slot)
                .forEach(order -> nodes.get(order.message().sender()).send(order.message()));
        orders.removeIf(order -> order.slot() <= slot);
        Map<Device, Symbol> sent = new LinkedHashMap<>();
        nodes.forEach((device, node) -> sent.put(device, node.nextSlot()));
        sent.values().removeIf(Symbol::isSilence);
        Symbol line = noisy.remove(slot)
                ? Symbol.GARBLED
                : sent.values().stream()
                        .reduce((one, other) -> one.equals(other) ? one : Symbol.GARBLED)
                        .orElse(Symbol.SILENCE);
        nodes.values().forEach(node -> node.hear(line));
        return new Slot(slot, sent, line, List.copyOf(events));
    }

    /** How many events of that kind the slots hold. */
    public static long count(List<Slot> slots, Event.Kind kind) {
        return slots.stream()
                .flatMap(slot -> slot.events().stream())
                .filter(event -> event.kind() == kind)
                .count();
    }

    /** Every slot until each message is delivered or given up. */
    public List<Slot> run() {
        List<Slot> slots = new ArrayList<>();
        while (hasWork()) {
            slots.add(step());
        }
        return slots;
    }
}
