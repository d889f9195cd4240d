package org.railbench.commissioning.state;

import java.util.List;
import org.railbench.simulator.scenario.Action;

/**
 * What has been put into a simulated field.
 *
 * @param faults the obstructions and faults that are in force, as they were staged
 * @param speed how many times faster than the clock the simulation runs
 */
public record SimulationState(List<Train> trains, List<Action.Stage> faults, double speed, boolean paused) {
    /** @param section where its head is */
    public record Train(String name, String section, boolean moving) {}

    public SimulationState {
        trains = List.copyOf(trains);
        faults = List.copyOf(faults);
    }
}
