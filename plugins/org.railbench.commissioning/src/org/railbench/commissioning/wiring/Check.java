package org.railbench.commissioning.wiring;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.model.diagnostics.Wording;

/**
 * One step of a wiring test.
 *
 * @param title names it in the record, such as "signal L: green lamp"
 * @param terminals where it is wired, such as "module 1, output pin 3"
 * @param question what the crew has to see for itself
 * @param output what is driven, if anything
 * @param stages what the registers must read, in this order, before it can pass
 * @param own the inputs that may change meanwhile
 */
public record Check(
        String title,
        String terminals,
        String question,
        Optional<Output> output,
        List<Stage> stages,
        Set<Terminal> own) {
    private static final Set<ElementKind> MOVABLE = Set.of(ElementKind.POINT, ElementKind.SLIP, ElementKind.DERAILER);

    /** A register of one module. */
    public record Terminal(int address, Register register) {
        @Override
        public String toString() {
            return "module %d, %s %s"
                    .formatted(
                            address,
                            register.direction() == Register.Direction.READ ? "input" : "output",
                            pins(register.pins()));
        }

        static String pins(List<Pin> pins) {
            return (pins.size() == 1 ? "pin " : "pins ")
                    + Wording.and(pins.stream().map(Pin::header).toList());
        }
    }

    /** @param prompt what to do or wait for, until the register holds that code */
    public record Stage(Terminal terminal, int code, String prompt) {}

    public Check {
        stages = List.copyOf(stages);
        own = Set.copyOf(own);
    }

    /** Whether starting it sets a point machine or barriers going, so that people must stand clear. */
    public boolean movesMachinery() {
        return output.filter(driven -> driven instanceof Output.Point || driven instanceof Output.Crossing)
                .isPresent();
    }

    /** Whether both test the same detected point, slip or derailer. */
    boolean isPartnerOf(Check other) {
        return own.equals(other.own)
                && own.stream()
                        .anyMatch(input -> MOVABLE.contains(input.register().kind()));
    }
}
