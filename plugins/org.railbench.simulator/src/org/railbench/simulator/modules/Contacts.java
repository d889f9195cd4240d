package org.railbench.simulator.modules;

import java.util.concurrent.TimeUnit;

/** A module's input pins, as masks. A change counts once it has lasted. */
final class Contacts {
    private static final long DEBOUNCE_NANOS = TimeUnit.MILLISECONDS.toNanos(6);

    private final long[] changedAt = new long[Short.SIZE];
    private int present;
    private int settled;

    void set(int pins, boolean active, long now) {
        int changed = pins & (active ? ~present : present);
        if (changed != 0) {
            settled(now);
            present ^= changed;
            for (int rest = changed; rest != 0; rest &= rest - 1) {
                changedAt[Integer.numberOfTrailingZeros(rest)] = now;
            }
        }
    }

    /** Takes the pins as they are, as a module does at power-up. */
    void settle() {
        settled = present;
    }

    int settled(long now) {
        for (int rest = present ^ settled; rest != 0; rest &= rest - 1) {
            if (now - changedAt[Integer.numberOfTrailingZeros(rest)] >= DEBOUNCE_NANOS) {
                settled ^= Integer.lowestOneBit(rest);
            }
        }
        return settled;
    }
}
