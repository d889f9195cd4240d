package org.railbench.station.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Wiring;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Access;
import org.railbench.model.rail.BoardBlock;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Checks the modules as a whole: their addresses, and that each element is wired exactly once. */
public final class WiringCheck {
    private static final int LAST_ADDRESS = 247;

    private record Wire(Access access, Named element, boolean consent) {}

    private final StationIndex index;
    private final Reporter reporter;
    private final Map<Wire, RegisterLine> wires = new HashMap<>();

    private WiringCheck(StationIndex index, Reporter reporter) {
        this.index = index;
        this.reporter = reporter;
    }

    /** The modules must all be linked. Returns the wiring if it has no errors. */
    public static Optional<Wiring> run(StationIndex index, Bus bus, Reporter reporter) {
        int errorsBefore = reporter.errorCount();
        List<ModuleBlock> modules = index.all(ModuleBlock.class);
        index.all(BoardBlock.class).forEach(board -> Boards.check(board, reporter));
        if (reporter.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        WiringCheck check = new WiringCheck(index, reporter);

        check.checkAddresses(modules, bus.capacity());
        for (ModuleBlock module : modules) {
            ModuleCheck.run(module, reporter);
            module.getRegisters().forEach(check::checkWiredOnce);
        }
        // An element wired twice or the wrong way round usually stands where the one left out should.
        if (reporter.errorCount() == errorsBefore && !modules.isEmpty()) {
            check.checkNothingLeftOut();
        }
        if (reporter.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        return Optional.of(
                new Wiring(bus, modules.stream().map(WiringCheck::toModule).toList()));
    }

    private void checkAddresses(List<ModuleBlock> modules, int capacity) {
        Map<Integer, ModuleBlock> byAddress = new HashMap<>();
        for (ModuleBlock module : modules) {
            int address = module.getAddress();
            ModuleBlock earlier = byAddress.putIfAbsent(address, module);
            if (address < 1 || address > LAST_ADDRESS) {
                reporter.report(
                        StationCheck.ADDRESS_RANGE,
                        module,
                        Literals.MODULE_BLOCK__ADDRESS,
                        "A module cannot have address %d. Modbus addresses run from 1 to %d."
                                .formatted(address, LAST_ADDRESS));
            } else if (earlier != null) {
                reporter.report(
                        StationCheck.ADDRESS_USED_TWICE,
                        module,
                        Literals.MODULE_BLOCK__ADDRESS,
                        "The module on line %d already has address %d.".formatted(reporter.lineOf(earlier), address));
            }
        }
        if (modules.size() > capacity) {
            reporter.report(
                    StationCheck.TOO_MANY_MODULES,
                    modules.get(capacity),
                    Literals.MODULE_BLOCK__ADDRESS,
                    "The station has %d modules, but its bus carries %d.%s"
                            .formatted(
                                    modules.size(),
                                    capacity,
                                    capacity < Settings.LOW_LOAD_CAPACITY
                                            ? " With low-load transceivers it carries 128. Write: bus { transceivers low_load }"
                                            : ""));
        }
    }

    private void checkWiredOnce(RegisterLine line) {
        for (Reference target : line.getTargets()) {
            RegisterLine earlier = wires.putIfAbsent(
                    new Wire(line.getAccess(), target.getTarget(), line.getKind() == Kind.CONSENT), line);
            if (earlier != null) {
                reporter.report(
                        StationCheck.WIRED_TWICE,
                        target,
                        "%s already has a %s register, on line %d."
                                .formatted(
                                        Names.subject(target.getTarget()), line.getAccess(), reporter.lineOf(earlier)));
            } else if (line.getAccess() == Access.WRITE && target.getTarget() instanceof SignalPost signal) {
                SignalLamps.checkAgainstWiring(signal, line, reporter);
            }
        }
    }

    private void checkNothingLeftOut() {
        index.all(SignalPost.class).forEach(signal -> require(Access.WRITE, signal, "signal"));
        index.sections().forEach(section -> require(Access.READ, section, "section"));
        for (RoadCrossing crossing : index.all(RoadCrossing.class)) {
            if (require(Access.WRITE, crossing, "level crossing")) {
                require(Access.READ, crossing, "level crossing");
            }
        }
        for (Movable movable : index.all(Movable.class)) {
            boolean powered = Drives.isPowered(movable);
            if ((!powered
                            || require(
                                    Access.WRITE, movable, Names.kindOf(movable).toString()))
                    && !wires.containsKey(new Wire(Access.READ, movable, false))) {
                reporter.report(
                        StationCheck.NO_DETECTION,
                        movable,
                        "%s has no position detection, so %s."
                                .formatted(
                                        Names.subject(movable),
                                        powered
                                                ? "it is trusted to lie as commanded once its throw time has passed"
                                                : "nothing proves how it lies"));
            }
        }
    }

    private boolean require(Access access, Named element, String kind) {
        boolean wired = wires.containsKey(new Wire(access, element, false));
        if (!wired) {
            reporter.report(
                    StationCheck.NOT_WIRED,
                    element,
                    "No module %ss %s. Add to one: %s REGISTER %s %s ..."
                            .formatted(access, Names.describe(element), access, kind, element.getName()));
        }
        return wired;
    }

    private static FieldModule toModule(ModuleBlock module) {
        List<Register> registers = new ArrayList<>();
        for (RegisterLine line : module.getRegisters()) {
            Map<Integer, String> header = Boards.header(module, line.getAccess());
            List<Pin> pins = line.getPins().stream()
                    .map(pin -> new Pin(PinRole.valueOf(pin.getRole().name()), pin.getPin(), header.get(pin.getPin())))
                    .toList();
            for (int member = 0; member < line.getNumbers().size(); member++) {
                registers.add(new Register(
                        Register.Direction.valueOf(line.getAccess().name()),
                        line.getNumbers().get(member),
                        ElementKind.valueOf(line.getKind().name()),
                        line.getTargets().get(member).getWrittenName(),
                        pins));
            }
        }
        return new FieldModule(module.getAddress(), Boards.nameFor(module), registers);
    }
}
