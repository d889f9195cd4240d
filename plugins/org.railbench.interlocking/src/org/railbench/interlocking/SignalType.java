package org.railbench.interlocking;

public enum SignalType {
    ENTRY,
    EXIT,
    ROUTE,
    BLOCK,
    COVER,
    DISTANT,
    SHUNT;

    /** What the signal shows when it has nothing to allow. */
    public Aspect restingAspect() {
        return switch (this) {
            case DISTANT -> Aspect.CAUTION;
            case SHUNT -> Aspect.SHUNTING_FORBIDDEN;
            default -> Aspect.STOP;
        };
    }

    /** Main signals start and end train routes. */
    public boolean isMain() {
        return this != DISTANT && this != SHUNT;
    }
}
