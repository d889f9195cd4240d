package org.railbench.fieldbus.table;

import java.util.Optional;
import org.railbench.fieldbus.Codes;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;

/**
 * The codes and wires of every register but a signal's lamps.
 *
 * @param second the other state's wire; without one, that state is the first wire's being idle
 */
public record TwoStates(PinRole first, int firstCode, Optional<PinRole> second, int secondCode) {
    public static TwoStates of(Register register) {
        boolean written = register.direction() == Register.Direction.WRITE;
        return switch (register.kind()) {
            case POINT, SLIP -> pair(PinRole.DIVERGING, Codes.DIVERGING_OR_ON, PinRole.STRAIGHT, Codes.STRAIGHT_OR_OFF);
            case DERAILER -> pair(PinRole.ON, Codes.DIVERGING_OR_ON, PinRole.OFF, Codes.STRAIGHT_OR_OFF);
            case LEVEL_CROSSING ->
                written
                        ? single(PinRole.OPEN, Codes.CROSSING_OPEN, Codes.CROSSING_CLOSED)
                        : pair(PinRole.OPEN, Codes.CROSSING_OPEN, PinRole.CLOSED, Codes.CROSSING_CLOSED);
            case CONSENT -> single(written ? PinRole.REQUEST : PinRole.GIVEN, Codes.CONSENT_YES, Codes.CONSENT_NO);
            case SIGNAL -> single(PinRole.LIT, Codes.LAMP_LIT, Codes.LAMP_DARK);
            default -> pair(PinRole.FREE, Codes.FREE, PinRole.OCCUPIED, Codes.OCCUPIED);
        };
    }

    /** What an input reads unless exactly one contact is active. */
    public int otherCode() {
        return second.isPresent() ? Codes.UNDEFINED : secondCode;
    }

    private static TwoStates pair(PinRole first, int firstCode, PinRole second, int secondCode) {
        return new TwoStates(first, firstCode, Optional.of(second), secondCode);
    }

    private static TwoStates single(PinRole wire, int activeCode, int idleCode) {
        return new TwoStates(wire, activeCode, Optional.empty(), idleCode);
    }
}
