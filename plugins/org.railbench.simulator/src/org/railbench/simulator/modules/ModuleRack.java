package org.railbench.simulator.modules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;

/** All the modules of a station, for one thread at a time. A module catches up with the clock only when it is asked. */
public final class ModuleRack implements Terminals {
    private record Wire(ElementKind kind, String element, PinRole role) {}

    private record Terminal(SimulatedModule module, int register, int pin) {}

    private final Map<Integer, SimulatedModule> modules = new HashMap<>();
    private final Map<String, SimulatedModule> signals = new HashMap<>();
    private final Map<Wire, Terminal> outputs = new HashMap<>();
    private final Map<Wire, Terminal> inputs = new HashMap<>();
    private long now;

    public ModuleRack(Station station) {
        for (FieldModule wired : station.infrastructure().wiring().modules()) {
            SimulatedModule module = new SimulatedModule(station, wired);
            modules.put(wired.address(), module);
            wired.registers().forEach(register -> connect(module, register));
        }
    }

    /** The reply at the time last given to {@link #advanceTo}. A broadcast reaches every module and gets none. */
    public Optional<Frame> answer(Frame request) {
        if (request.address() == Frame.BROADCAST) {
            modules.values().forEach(module -> module.answer(request, now));
        }
        return Optional.ofNullable(modules.get(request.address())).flatMap(module -> module.answer(request, now));
    }

    /** Takes a module's power away and gives it back at once. */
    public void powerCycle(int address) {
        SimulatedModule module = modules.get(address);
        if (module == null) {
            throw new IllegalArgumentException("There is no module " + address);
        }
        module.powerUp(now);
    }

    @Override
    public Aspect shown(String signal) {
        SimulatedModule module = signals.get(signal);
        if (module == null) {
            throw new IllegalArgumentException("No module drives signal " + signal);
        }
        return module.shown(signal, now);
    }

    @Override
    public boolean isDriven(ElementKind kind, String element, PinRole role) {
        Terminal terminal = outputs.get(new Wire(kind, element, role));
        if (terminal == null) {
            return false;
        }
        terminal.module().catchUp(now);
        // Lamps flash and may be shared, so only the whole module knows them.
        int driven = kind == ElementKind.SIGNAL
                ? terminal.module().drivenPins(now)
                : terminal.module().output(terminal.register()).drivenPins(now, true);
        return (driven & terminal.pin()) != 0;
    }

    @Override
    public void setContact(ElementKind kind, String element, PinRole role, boolean active) {
        Terminal terminal = inputs.get(new Wire(kind, element, role));
        if (terminal != null) {
            terminal.module().setContacts(terminal.pin(), active, now);
        }
    }

    @Override
    public void advanceTo(long nanos) {
        now = Math.max(now, nanos);
    }

    private void connect(SimulatedModule module, Register register) {
        boolean written = register.direction() == Register.Direction.WRITE;
        if (written && register.kind() == ElementKind.SIGNAL) {
            signals.put(register.element(), module);
        }
        for (Pin pin : register.pins()) {
            (written ? outputs : inputs)
                    .put(
                            new Wire(register.kind(), register.element(), pin.role()),
                            new Terminal(module, register.number(), ChipPins.mask(pin)));
        }
    }
}
