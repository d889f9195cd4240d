package org.railbench.interlocking;

import java.util.List;

/**
 * One register of a module. The members of a group signal have a register each, with the same pins.
 *
 * @param number the address on the wire; written and read registers are numbered separately
 */
public record Register(Direction direction, int number, ElementKind kind, String element, List<Pin> pins) {
    public Register {
        pins = List.copyOf(pins);
    }

    /** As the interlocking sees it: it writes outputs and reads inputs. */
    public enum Direction {
        WRITE,
        READ
    }
}
