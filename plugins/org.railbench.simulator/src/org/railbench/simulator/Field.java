package org.railbench.simulator;

import java.util.Optional;
import org.railbench.interlocking.Station;
import org.railbench.simulator.bus.FaultyModules;
import org.railbench.simulator.modules.ModuleRack;
import org.railbench.simulator.world.World;

/**
 * A simulated field.
 *
 * @param modules empty if the station has none, or they are left out
 */
public record Field(World world, Optional<FaultyModules> modules) {
    /** The station's modules with a world behind them. */
    public static Field withModules(Station station) {
        ModuleRack rack = new ModuleRack(station);
        return new Field(new World(station, rack), Optional.of(new FaultyModules(rack)));
    }
}
