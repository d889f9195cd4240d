package org.railbench.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.StationRunner;
import org.railbench.simulator.Field;
import org.railbench.simulator.Simulation;

/** An interlocking that runs by the clock, on a serial port or on a simulated field. */
final class LiveStation implements Closeable {
    private final StationRunner runner;
    private final Optional<Simulation> simulation;
    private final long startNanos = System.nanoTime();

    private LiveStation(StationRunner runner, Optional<Simulation> simulation) {
        this.runner = runner;
        this.simulation = simulation;
    }

    static LiveStation open(Station station, Optional<String> port, Consumer<String> notices) throws IOException {
        if (port.isEmpty()) {
            Simulation simulation = Simulation.of(station, notices);
            return new LiveStation(simulation.runner(), Optional.of(simulation));
        }
        Wire wire =
                SerialWire.open(port.get(), station.infrastructure().wiring().bus());
        try {
            return new LiveStation(
                    new StationRunner(station, new ModbusLink(station, wire, notices)), Optional.empty());
        } catch (IOException refused) {
            wire.close();
            throw refused;
        }
    }

    StationRunner runner() {
        return runner;
    }

    Optional<Field> field() {
        return simulation.map(Simulation::field);
    }

    void turn() {
        if (simulation.isEmpty()) {
            runner.turn();
            return;
        }
        simulation.get().turn();
        // A simulated bus takes no time, so it is held to the clock.
        LockSupport.parkNanos(runner.now().toNanos() - (System.nanoTime() - startNanos));
    }

    @Override
    public void close() throws IOException {
        runner.close();
    }
}
