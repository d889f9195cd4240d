package org.railbench.radio.table;

import java.util.List;
import java.util.Optional;

/** The devices on one RS-485 line, and the messages that they exchange. */
public record RadioBus(String name, BusSettings settings, List<Device> devices, List<Message> messages) {
    public RadioBus {
        devices = List.copyOf(devices);
        messages = List.copyOf(messages);
    }

    public Optional<Message> message(String messageName) {
        return messages.stream()
                .filter(message -> message.name().equals(messageName))
                .findFirst();
    }

    public Optional<Message> message(int address, int data) {
        return messages.stream()
                .filter(message -> message.address() == address && message.data() == data)
                .findFirst();
    }

    /** A device knows its messages by the whole address byte. */
    public boolean receives(Device device, int address) {
        return messages.stream()
                .anyMatch(message ->
                        message.address() == address && message.receiver().equals(device));
    }
}
