package org.railbench.simulator.modules;

import java.time.Duration;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.fieldbus.table.TwoStates;
import org.railbench.interlocking.Register;

/** The two coils of a point, slip or derailer. */
final class PointRegister implements OutputRegister {
    private static final int NEVER_THROWN = 0;

    private final Register register;
    private final TwoStates states;
    private final long throwNanos;
    private int value = NEVER_THROWN;
    private int coil;
    private long thrownAt;

    PointRegister(Register register, Duration throwTime) {
        this.register = register;
        this.states = TwoStates.of(register);
        this.throwNanos = throwTime.toNanos();
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public void write(int code, long now) {
        value = code;
        thrownAt = now;
        if (code == states.firstCode()) {
            coil = ChipPins.mask(register, states.first());
        } else if (code == states.secondCode()) {
            coil = ChipPins.mask(register, states.second().orElseThrow());
        } else {
            coil = 0;
            value = Codes.ERROR;
        }
    }

    @Override
    public void fallBack() {
        coil = 0;
    }

    @Override
    public void powerUp() {
        fallBack();
        value = NEVER_THROWN;
    }

    @Override
    public int drivenPins(long now, boolean flashLit) {
        return now - thrownAt < throwNanos ? coil : 0;
    }
}
