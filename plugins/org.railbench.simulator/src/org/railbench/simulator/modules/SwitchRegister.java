package org.railbench.simulator.modules;

import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.fieldbus.table.TwoStates;
import org.railbench.interlocking.Register;

/** One output that is safe when idle: a level crossing's, or a request for consent. */
final class SwitchRegister implements OutputRegister {
    private final TwoStates states;
    private final int pin;
    private int value;

    SwitchRegister(Register register) {
        states = TwoStates.of(register);
        pin = ChipPins.mask(register);
        value = states.secondCode();
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public void write(int code, long now) {
        value = code == states.firstCode() || code == states.secondCode() ? code : Codes.ERROR;
    }

    @Override
    public void fallBack() {
        value = states.secondCode();
    }

    @Override
    public int drivenPins(long now, boolean flashLit) {
        return value == states.firstCode() ? pin : 0;
    }
}
