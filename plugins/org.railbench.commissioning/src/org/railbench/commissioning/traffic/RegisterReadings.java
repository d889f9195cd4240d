package org.railbench.commissioning.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.fieldbus.Codes;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Register;

/** Turns the values of registers into the state of the elements, as far as that can be done without an interlocking. */
final class RegisterReadings {
    private RegisterReadings() {}

    static FieldState field(List<ModuleStatus> modules) {
        List<Reading> outputs = new ArrayList<>();
        List<Reading> inputs = new ArrayList<>();
        for (ModuleStatus module : modules) {
            for (RegisterValue value : module.registers()) {
                int code = value.raw().orElse(Codes.ERROR);
                if (value.register().direction() == Register.Direction.WRITE) {
                    output(value.register(), code).ifPresent(outputs::add);
                } else {
                    input(value.register(), code).ifPresent(inputs::add);
                }
            }
        }
        // What is detected overrules what is only commanded.
        outputs.addAll(inputs);
        return FieldState.of(outputs);
    }

    private static Optional<Reading> output(Register register, int code) {
        return switch (register.kind()) {
            case SIGNAL -> Optional.of(new Reading.Signal(register.element(), Codes.aspect(code)));
            case POINT, SLIP, DERAILER ->
                Optional.of(new Reading.Point(register.element(), Codes.position(code, register.kind()), false));
            default -> Optional.empty();
        };
    }

    private static Optional<Reading> input(Register register, int code) {
        if (register.kind() != ElementKind.SIGNAL) {
            return Optional.of(Codes.reading(register, code));
        }
        return code == Codes.LAMP_LIT
                ? Optional.empty()
                : Optional.of(new Reading.Signal(register.element(), Optional.empty()));
    }
}
