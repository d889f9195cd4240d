package org.railbench.simulator;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.StationRunner;
import org.railbench.simulator.bus.SimulatedWire;
import org.railbench.simulator.world.World;

/** An interlocking running on a simulated field. */
public record Simulation(StationRunner runner, Field field) {
    private static final Duration DIRECT_TICK = Duration.ofMillis(100);

    /** In simulated time, through real Modbus frames if the station has modules. */
    public static Simulation of(Station station, Consumer<String> notices) throws IOException {
        if (station.infrastructure().wiring().modules().isEmpty()) {
            return withoutModules(station, DIRECT_TICK);
        }
        Field field = Field.withModules(station);
        Wire wire = new SimulatedWire(
                station.infrastructure().wiring().bus(), field.modules().orElseThrow());
        return new Simulation(new StationRunner(station, new ModbusLink(station, wire, notices)), field);
    }

    /** In simulated time that advances by one tick a turn, with the interlocking joined straight to the world. */
    public static Simulation withoutModules(Station station, Duration tick) {
        DirectLink link = new DirectLink(station, tick);
        return new Simulation(new StationRunner(station, link), new Field(new World(station, link), Optional.empty()));
    }

    public void turn() {
        field.world().advanceTo(runner.now());
        runner.turn();
    }
}
