package org.railbench.simulator.modules;

/** A register that is written, and the pins that it drives. Times are in nanoseconds. */
sealed interface OutputRegister permits SignalRegister, PointRegister, SwitchRegister {
    /** What is read back. */
    int value();

    void write(int code, long now);

    /** Does what the watchdog's expiry asks. */
    void fallBack();

    default void powerUp() {
        fallBack();
    }

    /** The mask of the pins that are driven. */
    int drivenPins(long now, boolean flashLit);
}
