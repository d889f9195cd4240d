package org.railbench.station.wiring;

import java.util.List;
import java.util.Optional;
import org.railbench.model.rail.Access;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Role;

/**
 * The wires that a kind of register takes.
 *
 * @param needsAll whether every one of them must be there; a signal has only the lamps that it needs
 */
record RegisterShape(List<Role> roles, boolean needsAll) {
    /** Empty if that kind of thing cannot be written, or cannot be read. */
    static Optional<RegisterShape> of(Access access, Kind kind) {
        boolean write = access == Access.WRITE;
        return switch (kind) {
            case SIGNAL ->
                write
                        ? Optional.of(new RegisterShape(
                                List.of(Role.RED, Role.GREEN, Role.YELLOW, Role.YELLOW2, Role.WHITE, Role.BLUE), false))
                        : all(Role.LIT);
            case POINT, SLIP -> all(Role.STRAIGHT, Role.DIVERGING);
            case DERAILER -> all(Role.ON, Role.OFF);
            case LEVEL_CROSSING -> write ? all(Role.OPEN) : all(Role.OPEN, Role.CLOSED);
            case CONSENT -> all(write ? Role.REQUEST : Role.GIVEN);
            default -> write ? Optional.empty() : all(Role.FREE, Role.OCCUPIED);
        };
    }

    private static Optional<RegisterShape> all(Role... roles) {
        return Optional.of(new RegisterShape(List.of(roles), true));
    }
}
