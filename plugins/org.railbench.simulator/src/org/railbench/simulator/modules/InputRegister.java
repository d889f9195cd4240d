package org.railbench.simulator.modules;

import org.railbench.fieldbus.table.ChipPins;
import org.railbench.fieldbus.table.TwoStates;
import org.railbench.interlocking.Register;

/** A register that is read from one contact or two. */
record InputRegister(TwoStates states, int firstPin, int secondPin) {
    static InputRegister of(Register register) {
        TwoStates states = TwoStates.of(register);
        return new InputRegister(
                states,
                ChipPins.mask(register, states.first()),
                states.second().map(role -> ChipPins.mask(register, role)).orElse(0));
    }

    int value(int activePins) {
        boolean first = (activePins & firstPin) != 0;
        boolean second = (activePins & secondPin) != 0;
        if (first == second) {
            return states.otherCode();
        }
        return first ? states.firstCode() : states.secondCode();
    }
}
