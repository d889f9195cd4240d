package org.railbench.station.wiring;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Access;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.PinUse;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.Role;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** Checks one module's registers and pins against its board. */
final class ModuleCheck {
    private static final int LAST_REGISTER = 65_535;

    private final ModuleBlock module;
    private final Reporter reporter;
    private final Map<String, RegisterLine> firstUse = new HashMap<>();

    private ModuleCheck(ModuleBlock module, Reporter reporter) {
        this.module = module;
        this.reporter = reporter;
    }

    static void run(ModuleBlock module, Reporter reporter) {
        ModuleCheck check = new ModuleCheck(module, reporter);
        for (RegisterLine line : module.getRegisters()) {
            shapeProblem(line).ifPresent(problem -> reporter.report(StationCheck.BAD_REGISTER, line, problem));
            check.checkNumbers(line);
            line.getPins().forEach(pin -> check.checkPin(line, pin));
        }
    }

    private static Optional<String> shapeProblem(RegisterLine line) {
        Named target = line.getTargets().get(0).getTarget();
        Optional<RegisterShape> shape = RegisterShape.of(line.getAccess(), line.getKind());
        if (shape.isEmpty()) {
            return Optional.of("A section is only read. Begin the line with: read");
        }
        if (line.getAccess() == Access.WRITE && target instanceof Movable movable && !Drives.isPowered(movable)) {
            return Optional.of(Names.subject(target) + " has no motor, so it can only be read.");
        }
        if (line.getTargets().size() > 1 && (line.getKind() != Kind.SIGNAL || line.getAccess() != Access.WRITE)) {
            return Optional.of("Only the lamps of a group signal can be shared. Give each of these a line of its own.");
        }
        if (line.getTargets().size() != line.getNumbers().size()) {
            return Optional.of("This line has %s for %s. Each needs exactly one."
                    .formatted(
                            Wording.count(line.getNumbers().size(), "register"),
                            Wording.count(
                                    line.getTargets().size(), line.getKind().toString())));
        }
        return rolesProblem(line, shape.get());
    }

    private static Optional<String> rolesProblem(RegisterLine line, RegisterShape shape) {
        String subject = "The %s register of %s %s"
                .formatted(
                        line.getAccess(),
                        line.getKind(),
                        line.getTargets().get(0).getWrittenName());
        Set<Role> wired = EnumSet.noneOf(Role.class);
        for (PinUse pin : line.getPins()) {
            if (!shape.roles().contains(pin.getRole())) {
                return Optional.of("%s has no wire called %s. It takes %s."
                        .formatted(subject, pin.getRole(), Wording.and(shape.roles())));
            }
            if (!wired.add(pin.getRole())) {
                return Optional.of("%s names %s twice.".formatted(subject, pin.getRole()));
            }
        }
        return shape.needsAll() && wired.size() < shape.roles().size()
                ? Optional.of("%s needs a pin for both %s.".formatted(subject, Wording.and(shape.roles())))
                : Optional.empty();
    }

    private void checkNumbers(RegisterLine line) {
        for (int number : line.getNumbers()) {
            String register = line.getAccess() + " register " + number;
            RegisterLine earlier = firstUse.putIfAbsent(register, line);
            if (number > LAST_REGISTER) {
                reporter.report(
                        CommonCheck.BAD_VALUE,
                        line,
                        Literals.REGISTER_LINE__NUMBERS,
                        "There is no register %d: Modbus numbers them from 0 to %d.".formatted(number, LAST_REGISTER));
            } else if (earlier != null) {
                reporter.report(
                        StationCheck.REGISTER_USED_TWICE,
                        line,
                        Literals.REGISTER_LINE__NUMBERS,
                        "Module %d already uses %s, on line %d."
                                .formatted(module.getAddress(), register, reporter.lineOf(earlier)));
            }
        }
    }

    private void checkPin(RegisterLine line, PinUse pin) {
        String header = Boards.headerName(line.getAccess());
        String name = header + " pin " + pin.getPin();
        RegisterLine earlier = firstUse.putIfAbsent(name, line);
        if (!Boards.header(module, line.getAccess()).containsKey(pin.getPin())) {
            reporter.report(
                    StationCheck.PIN_NOT_ON_BOARD,
                    pin,
                    "The board of module %d has no %s. %s"
                            .formatted(module.getAddress(), name, freePins(line.getAccess())));
        } else if (earlier != null) {
            reporter.report(
                    StationCheck.PIN_USED_TWICE,
                    pin,
                    "Module %d already uses %s, for %s %s on line %d. %s"
                            .formatted(
                                    module.getAddress(),
                                    name,
                                    earlier.getKind(),
                                    earlier.getTargets().get(0).getWrittenName(),
                                    reporter.lineOf(earlier),
                                    freePins(line.getAccess())));
        } else if (line.getAccess() == Access.WRITE
                && Boards.isDrivenInReset(module, pin.getPin())
                && !showsStop(line, pin)) {
            reporter.report(
                    StationCheck.DRIVEN_IN_RESET,
                    pin,
                    "Output pin %d is driven while the module is in reset, and with it the %s wire of %s %s. Use that pin only for a lamp that shows stop."
                            .formatted(
                                    pin.getPin(),
                                    pin.getRole(),
                                    line.getKind(),
                                    line.getTargets().get(0).getWrittenName()));
        }
    }

    private static boolean showsStop(RegisterLine line, PinUse pin) {
        return line.getTargets().get(0).getTarget() instanceof SignalPost signal
                && (pin.getRole() == Role.RED
                        || pin.getRole() == Role.BLUE && signal.getKind() == SignalKind.SHUNT
                        || pin.getRole() == Role.YELLOW && signal.getKind() == SignalKind.DISTANT);
    }

    private String freePins(Access access) {
        List<String> free = Boards.freePins(module, access).stream()
                .map(pin -> pin
                        + (access == Access.WRITE && Boards.isDrivenInReset(module, pin)
                                ? " (for a stop lamp only)"
                                : ""))
                .toList();
        String header = Boards.headerName(access);
        return free.isEmpty() ? "No " + header + " is free." : "Free " + header + "s: " + Wording.commas(free) + ".";
    }
}
