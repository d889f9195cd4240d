package org.railbench.interlocking;

import java.util.Locale;

public enum Occupancy {
    FREE,
    OCCUPIED,
    /** Blocks as occupation does, but never counts as a train's passage. */
    UNKNOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
