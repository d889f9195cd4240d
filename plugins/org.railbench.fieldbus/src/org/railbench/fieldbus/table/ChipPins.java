package org.railbench.fieldbus.table;

import java.util.Optional;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;

/** Numbers the processor's pins: RA0 to RA7 are 0 to 7, and RB0 to RB7 are 8 to 15. A mask has that bit for each. */
public final class ChipPins {
    private ChipPins() {}

    public static int number(Pin pin) {
        return (pin.chipPin().charAt(1) - 'A') * Byte.SIZE + pin.chipPin().charAt(2) - '0';
    }

    public static int mask(Pin pin) {
        return 1 << number(pin);
    }

    /** All the register's pins. */
    public static int mask(Register register) {
        return register.pins().stream().mapToInt(ChipPins::mask).sum();
    }

    /** Zero if the register has no such wire. */
    public static int mask(Register register, PinRole role) {
        return find(register, role).map(ChipPins::mask).orElse(0);
    }

    static Optional<Pin> find(Register register, PinRole role) {
        return register.pins().stream().filter(pin -> pin.role() == role).findFirst();
    }
}
