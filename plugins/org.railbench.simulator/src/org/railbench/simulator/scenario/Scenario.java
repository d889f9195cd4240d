package org.railbench.simulator.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Station;
import org.railbench.simulator.Simulation;

/** A scenario whose names are known to be its station's. */
public record Scenario(String name, Station station, List<Line> lines) {
    /** How the message of a failure begins if it is an accident. */
    public static final String ACCIDENT = "Accident: ";

    /** A step, and where it stands in its file. */
    public record Line(Action action, int offset, int length) {}

    /** Why and where a scenario failed, and after how much time on the station's clock. */
    public record Failure(Line line, Duration time, String message) {}

    /** Runs it on a simulation of its station that has just been started. */
    public Optional<Failure> run(Simulation simulation) {
        Performer performer = new Performer(simulation.runner(), Optional.of(simulation.field()), simulation::turn);
        performer.awaitFirstReadings();
        for (int step = 0; step < lines.size(); step++) {
            Line line = lines.get(step);
            boolean refusalExpected =
                    step + 1 < lines.size() && lines.get(step + 1).action() instanceof Action.ExpectRefusal;
            Optional<String> problem = performer
                    .perform(line.action())
                    .or(() -> refusalExpected
                            ? Optional.empty()
                            : performer.takeRefusal().map(reason -> "Refused: " + reason + "."));
            Optional<String> failure = simulation.field().world().accidents().stream()
                    .findFirst()
                    .map(accident -> ACCIDENT + accident + ".")
                    .or(() -> problem);
            if (failure.isPresent()) {
                return failure.map(
                        message -> new Failure(line, simulation.runner().now(), message));
            }
        }
        return Optional.empty();
    }
}
