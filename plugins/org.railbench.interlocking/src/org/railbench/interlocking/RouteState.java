package org.railbench.interlocking;

import java.util.Locale;

public enum RouteState {
    IDLE,
    QUEUED,
    /** Locked, and waiting for its points and level crossings. */
    SETTING,
    /** Its signal has cleared. */
    CLEAR,
    /** Still locked, but its signal has returned to stop and stays there. */
    DROPPED,
    /** A train is in it, and releases it section by section. */
    ENTERED,
    /** Cancelled or released in an emergency, and waiting out the delay. */
    RELEASING,
    /** The train is in the last section, and may still be moving: its overlap and last points are held. */
    ARRIVED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
