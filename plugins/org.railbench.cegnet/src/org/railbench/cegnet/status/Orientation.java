package org.railbench.cegnet.status;

import java.util.Locale;

/** How a car faces, compared with the master. */
public enum Orientation {
    SAME,
    OPPOSITE,
    UNKNOWN;

    public static Orientation sameIf(boolean same) {
        return same ? SAME : OPPOSITE;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
