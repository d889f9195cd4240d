package org.railbench.cegnet.config;

import java.util.List;
import java.util.Optional;

/** The control messages, whose ports no application message may take. */
public enum ControlKind {
    SEVERAL_MASTERS(0, 0xC000, "Several masters"),
    TABLE_ERROR(1, 0xC001, "Error in the slave table"),
    CANCEL(3, 0xC003, "Cancel the consist"),
    REQUEST(10, 0xC00A, "Request to form the consist"),
    LAST_FOUND(11, 0xC00B, "Last unit found"),
    SWITCH_TO_SLAVE(12, 0xC00C, "Switch to slave"),
    COMPLETE(13, 0xC00D, "Consist complete"),
    HEARTBEAT(20, 0xC020, "Heartbeat");

    private static final List<ControlKind> ALL = List.of(values());

    private final int number;
    private final int port;
    private final String meaning;

    ControlKind(int number, int port, String meaning) {
        this.number = number;
        this.port = port;
        this.meaning = meaning;
    }

    public static Optional<ControlKind> onPort(int port) {
        for (ControlKind kind : ALL) {
            if (kind.port == port) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    public int number() {
        return number;
    }

    public int port() {
        return port;
    }

    public String meaning() {
        return meaning;
    }
}
