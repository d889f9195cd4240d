package org.railbench.cegnet.config;

import java.util.List;
import java.util.Optional;

/** The messages that a vehicle type exchanges, in the order of their boxes in memory, and how it encodes them. */
public record PortMap(String name, Settings settings, List<Message> messages) {
    /** The table that the original unit has compiled in. */
    public static final PortMap DEFAULT = new PortMap(
            "default",
            Settings.DEFAULT,
            List.of(
                    new Message(
                            "QMsg", 15, 20, Priority.HIGH, new Port(0xC005, List.of()), new Port(0xC006, List.of())),
                    new Message(
                            "Msg", 21, 100, Priority.LOW, new Port(0xC030, List.of()), new Port(0xC031, List.of()))));

    /** What a port carries: a message from one role. */
    public record Use(Message message, Role role) {
        public int port() {
            return message.port(role).number();
        }

        public List<Field> fields() {
            return message.port(role).fields();
        }
    }

    public PortMap {
        messages = List.copyOf(messages);
    }

    public Optional<Use> onPort(int port) {
        for (Message message : messages) {
            if (message.master().number() == port) {
                return Optional.of(new Use(message, Role.MASTER));
            }
            if (message.slave().number() == port) {
                return Optional.of(new Use(message, Role.SLAVE));
            }
        }
        return Optional.empty();
    }
}
