package org.railbench.fieldbus.table;

import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;

/** Encodes the seven bytes that each register of one module takes in its table. */
final class TableEntries {
    private static final int INPUT = 0;
    private static final int SIGNAL = 1;
    private static final int REPEATER = 2;
    private static final int POINT = 4;
    private static final int SWITCH = 8;
    /** RA5 is the reset input, so its number is free to stand for a wire that is not there. */
    private static final int NO_PIN = 5;

    /** From bit 0 up, in the byte that says which of them a signal can show. */
    private static final List<Aspect> PERMISSIVE = List.of(
            Aspect.CLEAR,
            Aspect.FORTY_AND_CLEAR,
            Aspect.FORTY_AND_EXPECT_FORTY,
            Aspect.EXPECT_FORTY,
            Aspect.CAUTION,
            Aspect.FORTY_AND_CAUTION,
            Aspect.CALLING_ON,
            Aspect.SHUNTING_ALLOWED);

    private int throwTimers;

    static int[] signal(SignalHead head) {
        Register register = head.register();
        return entry(
                register,
                head.signal().repeater() ? SIGNAL | REPEATER : SIGNAL,
                pins(register, PinRole.RED, Optional.of(PinRole.GREEN)),
                pins(register, PinRole.YELLOW, Optional.of(PinRole.YELLOW2)),
                pins(register, PinRole.WHITE, Optional.of(PinRole.BLUE)),
                PERMISSIVE.stream()
                        .filter(head::canShow)
                        .mapToInt(aspect -> 1 << PERMISSIVE.indexOf(aspect))
                        .sum());
    }

    static int[] input(Register register) {
        TwoStates states = TwoStates.of(register);
        return twoStates(register, INPUT, states, states.otherCode());
    }

    /** A pair of coils, which gets the next throw timer, or a single output. */
    int[] output(Register register) {
        TwoStates states = TwoStates.of(register);
        return states.second().isPresent()
                ? twoStates(register, POINT, states, throwTimers++)
                : twoStates(register, SWITCH, states, 0);
    }

    private static int[] twoStates(Register register, int kind, TwoStates states, int last) {
        int pins = pins(register, states.first(), states.second());
        return entry(register, kind, pins, states.firstCode(), states.secondCode(), last);
    }

    private static int[] entry(Register register, int kind, int... rest) {
        return new int[] {register.number() >> 8, register.number(), kind, rest[0], rest[1], rest[2], rest[3]};
    }

    private static int pins(Register register, PinRole low, Optional<PinRole> high) {
        return pin(register, low) | high.map(role -> pin(register, role)).orElse(NO_PIN) << 4;
    }

    private static int pin(Register register, PinRole role) {
        return ChipPins.find(register, role).map(ChipPins::number).orElse(NO_PIN);
    }
}
