package org.railbench.commissioning;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.StationRunner;
import org.railbench.interlocking.Step;
import org.railbench.simulator.Field;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Performer;

/** What can be asked of a running interlocking, on the connection's thread. */
final class Controls {
    private final StationRunner runner;
    private final Performer performer;
    private final OutputDrive drive;
    private Optional<CompletableFuture<Optional<String>>> given = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private boolean performing;

    Controls(Driver.Running running, Optional<Field> field, Runnable turn) {
        runner = running.runner();
        drive = new OutputDrive(running);
        performer = new Performer(runner, field, turn);
        runner.subscribe(step -> step.events().stream()
                .filter(event -> event.topic() == Event.Topic.REFUSED)
                .forEach(event -> refusal = Optional.of(event.detail())));
    }

    /** Adds what the interlocking knows, and what a wiring test drives, to what was heard on the bus. */
    Snapshot complete(Snapshot heard) {
        Snapshot seen = heard.seenBy(runner.interlocking());
        return drive.drivenSignal().map(seen::commanding).orElse(seen);
    }

    OutputDrive drive() {
        return drive;
    }

    void subscribe(Consumer<Step> subscriber) {
        runner.subscribe(subscriber);
    }

    void give(Command command, CompletableFuture<Optional<String>> outcome) {
        if (drive.againstCommands().isPresent()) {
            outcome.complete(drive.againstCommands());
        } else {
            runner.give(command);
            given = Optional.of(outcome);
        }
    }

    void finishTurn() {
        if (given.isPresent()) {
            // The operator's refusal is no failure of a scenario that is being stepped through.
            refusal.ifPresent(any -> performer.takeRefusal());
            given.get().complete(refusal.map(reason -> "Refused: " + reason + "."));
        }
        given = Optional.empty();
        refusal = Optional.empty();
    }

    /** Judges the step as a scenario's run does. */
    Optional<String> perform(Action action, boolean refusalExpected, Stagehand stagehand) {
        if (drive.againstCommands().isPresent()) {
            return drive.againstCommands();
        }
        if (!performing) {
            performer.awaitFirstReadings();
            performing = true;
        }
        int accidents = stagehand.accidents().size();
        Optional<String> problem = performer.perform(action);
        if (problem.isEmpty() && action instanceof Action.Stage stage) {
            stagehand.remember(stage);
        }
        return stagehand.accidents().stream()
                .skip(accidents)
                .findFirst()
                .map(accident -> "Accident: " + accident + ".")
                .or(() -> problem)
                .or(() -> refusalExpected
                        ? Optional.empty()
                        : performer.takeRefusal().map(reason -> "Refused: " + reason + "."));
    }
}
