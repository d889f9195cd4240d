package org.railbench.radio.protocol;

import java.util.Optional;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;

/**
 * Something that a device did or noticed.
 *
 * @param message empty where a receiver cannot name one
 * @param text a phrase that follows the device's name
 */
public record Event(Device device, Kind kind, Optional<Message> message, String text) {
    public enum Kind {
        STARTED,
        COLLISION,
        UNACKNOWLEDGED,
        DELIVERED,
        GAVE_UP,
        RECEIVED,
        IGNORED
    }

    @Override
    public String toString() {
        return device.name() + " " + text;
    }
}
