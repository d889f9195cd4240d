package org.railbench.interlocking;

public enum SignalType {
    ENTRY,
    EXIT,
    ROUTE,
    BLOCK,
    COVER,
    DISTANT,
    SHUNT;

    /** Main signals start and end train routes. */
    public boolean isMain() {
        return this != DISTANT && this != SHUNT;
    }
}
