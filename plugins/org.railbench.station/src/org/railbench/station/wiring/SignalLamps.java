package org.railbench.station.wiring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Lamp;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.PinUse;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.Role;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** The lamps that each signal has: those declared, or else those wired. */
public final class SignalLamps {
    private final Map<String, List<Lamp>> wired = new HashMap<>();

    public SignalLamps(List<FieldModule> modules) {
        modules.stream()
                .flatMap(module -> module.registers().stream())
                .filter(register ->
                        register.kind() == ElementKind.SIGNAL && register.direction() == Register.Direction.WRITE)
                .forEach(register -> wired.put(
                        register.element(), lamps(register.pins().stream().map(Pin::role))));
    }

    /** Empty if they are neither declared nor wired. */
    public List<Lamp> of(SignalPost signal) {
        return signal.getLamps().isEmpty()
                ? wired.getOrDefault(signal.getName(), List.of())
                : lamps(signal.getLamps().stream());
    }

    static void checkAgainstWiring(SignalPost signal, RegisterLine line, Reporter reporter) {
        List<Role> roles = line.getPins().stream().map(PinUse::getRole).toList();
        if (!signal.getLamps().isEmpty() && !Set.copyOf(roles).equals(Set.copyOf(signal.getLamps()))) {
            reporter.report(
                    StationCheck.LAMPS_DIFFER,
                    line,
                    "%s is declared on line %d with the lamps %s, but wired with %s."
                            .formatted(
                                    Names.subject(signal),
                                    reporter.lineOf(signal),
                                    Wording.and(signal.getLamps()),
                                    Wording.and(roles)));
        }
    }

    private static List<Lamp> lamps(Stream<? extends Enum<?>> roles) {
        return roles.map(role -> Lamp.valueOf(role.name())).distinct().sorted().toList();
    }
}
