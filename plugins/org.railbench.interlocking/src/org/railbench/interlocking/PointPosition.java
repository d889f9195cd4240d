package org.railbench.interlocking;

import java.util.Locale;

/** Points and slips lie straight or diverging; derailers are on or off the rail. */
public enum PointPosition {
    STRAIGHT,
    DIVERGING,
    ON,
    OFF;

    public PointPosition opposite() {
        return switch (this) {
            case STRAIGHT -> DIVERGING;
            case DIVERGING -> STRAIGHT;
            case ON -> OFF;
            case OFF -> ON;
        };
    }

    /** The word that the language uses. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
