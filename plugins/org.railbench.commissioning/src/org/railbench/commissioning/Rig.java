package org.railbench.commissioning;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.railbench.commissioning.traffic.Tap;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.Poller;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.StationRunner;
import org.railbench.simulator.Field;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.bus.SimulatedWire;

/**
 * The parts that a setup calls for, joined up.
 *
 * @param field present on simulated modules
 */
record Rig(Driver driver, Optional<Field> field) {
    private static final Duration DIRECT_TICK = Duration.ofMillis(50);

    /** On a port, a master first listens for a second or so. */
    static Rig assemble(Setup setup, Observer observer) throws IOException {
        Station station = setup.station();
        if (!setup.hasModules()) {
            if (setup.port().isPresent() || setup.mode() != Mode.CONTROL) {
                throw new IOException(
                        "Station " + station.name() + " has no modules, so it can only be simulated, in Control.");
            }
            Simulation simulation = Simulation.withoutModules(station, DIRECT_TICK);
            return new Rig(new Driver.Running(simulation.runner(), Optional.empty()), Optional.of(simulation.field()));
        }
        Optional<Field> field = setup.port().isEmpty() ? Optional.of(Field.withModules(station)) : Optional.empty();
        Wire wire = field.isPresent()
                ? new SimulatedWire(setup.bus(), field.get().modules().orElseThrow())
                : SerialWire.open(setup.port().orElseThrow().device(), setup.bus());
        try {
            return new Rig(driver(setup, new Tap(wire, observer, setup.mode() != Mode.LISTEN), observer), field);
        } catch (IOException | RuntimeException refused) {
            wire.close();
            throw refused;
        }
    }

    private static Driver driver(Setup setup, Wire wire, Observer observer) throws IOException {
        if (setup.mode() == Mode.LISTEN && setup.port().isPresent()) {
            return new Driver.Listening(wire);
        } else if (setup.mode() == Mode.READ) {
            return new Driver.Polling(
                    new Poller(setup.station(), setup.bus(), wire, observer::tellOfBus), wire, observer.watch());
        }
        ModbusLink link = new ModbusLink(
                setup.station(), setup.bus(), wire, setup.mode() == Mode.CONTROL ? observer::tellOfBus : unheard -> {});
        return new Driver.Running(new StationRunner(setup.station(), link), Optional.of(link));
    }
}
