package org.railbench.cegnet.wire;

import java.util.Optional;
import org.railbench.cegnet.config.Protocol;

/** An end of a car, and the unit's interface there: 1 at end A, 2 at end B. */
public enum End {
    A(1, Protocol.INTERFACE_1_PORT),
    B(2, Protocol.INTERFACE_2_PORT);

    private final int number;
    private final int sourcePort;

    End(int number, int sourcePort) {
        this.number = number;
        this.sourcePort = sourcePort;
    }

    /** The interface by which a datagram left its sender; empty if no unit uses this source port. */
    public static Optional<End> ofSourcePort(int port) {
        if (port == A.sourcePort) {
            return Optional.of(A);
        }
        return port == B.sourcePort ? Optional.of(B) : Optional.empty();
    }

    public int number() {
        return number;
    }

    public int sourcePort() {
        return sourcePort;
    }

    public End other() {
        return this == A ? B : A;
    }
}
