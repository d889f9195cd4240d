package org.railbench.ui.monitor.consist;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.simulation.Events;
import org.railbench.cegnet.simulation.SimulatedCar;
import org.railbench.cegnet.simulation.Simulation;
import org.railbench.cegnet.status.CarStatus;

/** A simulated consist that keeps pace with the clock on the wall. */
final class SimulatorSource implements Source {
    private final Queue<List<String>> waiting = new ConcurrentLinkedQueue<>();
    private final EventLog log = new EventLog();
    private final Simulation simulation;
    private final Events events;
    private List<String> refusal = List.of();

    SimulatorSource(Consist consist, List<VehicleType> types) {
        simulation = new Simulation(consist, log);
        events = new Events(simulation, types);
    }

    /** May be called on any thread. */
    void happen(List<String> event) {
        waiting.add(event);
    }

    @Override
    public Scene advance(long elapsedNanos) {
        for (List<String> event = waiting.poll(); event != null; event = waiting.poll()) {
            try {
                events.apply(event);
                refusal = List.of();
            } catch (IllegalArgumentException refused) {
                refusal = List.of(refused.getMessage());
            }
        }
        simulation.runUntil(simulation.now() + elapsedNanos);
        List<CarStatus> status = simulation.status();
        List<SimulatedCar> cars = simulation.cars();
        return new Scene(
                status,
                cars.stream().map(SimulatedCar::behind).toList(),
                cars.stream()
                        .filter(SimulatedCar::isCabActive)
                        .map(SimulatedCar::name)
                        .collect(Collectors.toSet()),
                CarStatus.summary(status),
                refusal,
                log.lines(),
                simulation.now(),
                0,
                true);
    }
}
