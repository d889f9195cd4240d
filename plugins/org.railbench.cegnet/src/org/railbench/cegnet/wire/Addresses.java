package org.railbench.cegnet.wire;

import java.util.OptionalInt;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;

/** CegNet's IP addresses. A car's position counts from the master, upwards behind the master's interface 2. */
public final class Addresses {
    private static final int NETWORK = 192 << 24 | 168 << 16 | 1 << 8;

    public static final int MASTER = NETWORK | 20;
    public static final int UNNAMED = NETWORK | 127;
    public static final int ALL = NETWORK | 255;

    private Addresses() {}

    public static int at(int position) {
        return MASTER + 2 * position + (position < 0 ? 1 : 0);
    }

    /** The address of the n-th slave, from 1, behind one of the master's interfaces. */
    public static int behind(End side, int n) {
        return at(side == End.B ? n : -n);
    }

    /** Empty if no car of a consist can have this address. */
    public static OptionalInt position(int address) {
        int position = Math.floorDiv(address - MASTER, 2);
        return Math.abs(position) < Protocol.MAX_CARS && at(position) == address
                ? OptionalInt.of(position)
                : OptionalInt.empty();
    }

    public static Role role(int address) {
        return address == MASTER ? Role.MASTER : Role.SLAVE;
    }

    public static String text(int address) {
        return (address >>> 24) + "." + (address >> 16 & 0xFF) + "." + (address >> 8 & 0xFF) + "." + (address & 0xFF);
    }
}
