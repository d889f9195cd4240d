package org.railbench.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Station;
import org.railbench.proof.physics.Breach;
import org.railbench.proof.search.Trace;
import org.railbench.proof.search.Trial;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.scenario.Scenario;

/** Runs counterexamples on the simulator, which shares no code with the search, and cuts out the steps not needed. */
final class Replays {
    private static final int MOST_ATTEMPTS = 40;

    /** A violation, and the scenario that shows it. */
    record Shown(String description, Counterexample counterexample) {}

    private final Station station;

    Replays(Station station) {
        this.station = station;
    }

    /** The first that replays, or failing that the first. */
    Shown show(List<Trace> traces) {
        for (Trace trace : traces.subList(0, Math.min(traces.size(), MOST_ATTEMPTS))) {
            Optional<String> failure = failureOf(trace.steps());
            if (failure.isPresent()) {
                return shown(trace, withWitness(shorten(trace.steps(), failure), trace.breach(), failure), true);
            }
        }
        return shown(traces.get(0), traces.get(0).steps(), false);
    }

    Counterexample show(Trial.Failure unusable) {
        return new Counterexample(
                ScenarioText.of(station.name(), unusable.reason(), unusable.steps()),
                run(unusable.steps()).isPresent());
    }

    private Shown shown(Trace trace, List<Action> steps, boolean replays) {
        String description = trace.breach().description();
        return new Shown(description, new Counterexample(ScenarioText.of(station.name(), description, steps), replays));
    }

    private List<Action> shorten(List<Action> steps, Optional<String> failure) {
        List<Action> kept = steps;
        for (int step = steps.size() - 1; step >= 0; step--) {
            List<Action> fewer = new ArrayList<>(kept);
            Action dropped = fewer.remove(step);
            // Without its waits, a scenario would depend on the time that each command happens to take.
            boolean needed = isCheck(dropped) || dropped instanceof Action.Wait && !endsAnyway(kept, step);
            if (!needed && failureOf(fewer).equals(failure)) {
                kept = fewer;
            }
        }
        return kept;
    }

    /** Whether the scenario has failed before it comes to that step. */
    private boolean endsAnyway(List<Action> steps, int step) {
        return failureOf(steps.subList(0, step)).isPresent();
    }

    /** A false aspect is easier to understand with the train that would obey it. */
    private List<Action> withWitness(List<Action> steps, Breach breach, Optional<String> failure) {
        if (breach.kind() != Breach.Kind.PROMISE) {
            return steps;
        }
        long trains = steps.stream()
                .filter(step -> step instanceof Action.Stage stage && stage.deed() == Deed.PLACE)
                .count();
        List<Action> more = new ArrayList<>(steps);
        more.add(steps.size() - 1, new Action.Stage(Deed.PLACE, String.valueOf(trains + 1), breach.signal()));
        Collections.rotate(more.subList(0, steps.size()), trains == 0 ? 1 : 0);
        return failureOf(more).equals(failure) ? more : steps;
    }

    /** Only an accident or the closing expectation counts; a refused command or a wait in vain is no replay. */
    private Optional<String> failureOf(List<Action> steps) {
        return run(steps)
                .filter(failure -> failure.message().startsWith(Scenario.ACCIDENT)
                        || isCheck(failure.line().action())
                                && failure.line().action().equals(steps.get(steps.size() - 1)))
                .map(Scenario.Failure::message);
    }

    private static boolean isCheck(Action step) {
        return step instanceof Action.Expect expect && !expect.eventually();
    }

    private Optional<Scenario.Failure> run(List<Action> steps) {
        Scenario scenario = new Scenario(
                "",
                station,
                steps.stream().map(step -> new Scenario.Line(step, 0, 0)).toList());
        try {
            return scenario.run(Simulation.of(station, notice -> {}));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
