package org.railbench.commissioning;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Command;
import org.railbench.simulator.scenario.Action;

/** The thread of a connection. All but the queues and the snapshot is touched by that thread alone. */
final class Engine implements Runnable {
    private static final long PAUSED_TURN_NANOS = Duration.ofMillis(20).toNanos();

    /** Leaves a scenario's step that is under way. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Setup setup;
    private final Driver driver;
    private final Observer observer;
    private final Optional<Stagehand> stagehand;
    private final Optional<Controls> controls;
    private final Publisher publisher;
    private final Errands errands = new Errands();
    private final Errands script = new Errands();
    private Optional<CompletableFuture<?>> scriptedStep = Optional.empty();
    private Optional<BusScan> scan = Optional.empty();
    private volatile boolean stopping;

    Engine(Setup setup, Rig rig, Observer observer) {
        this.setup = setup;
        this.observer = observer;
        driver = rig.driver();
        stagehand = rig.field().map(Stagehand::new);
        controls = setup.mode() == Mode.CONTROL && driver instanceof Driver.Running running
                ? Optional.of(new Controls(running, rig.field(), this::scriptedTurn))
                : Optional.empty();
        publisher = new Publisher(setup, observer, controls, stagehand);
        controls.ifPresent(present -> present.subscribe(step -> {
            observer.stepped(step);
            publisher.noteChange();
        }));
    }

    Snapshot snapshot() {
        return publisher.latest();
    }

    Optional<Stagehand> stagehand() {
        return stagehand;
    }

    void stop() {
        stopping = true;
    }

    CompletableFuture<Optional<String>> give(Command command) {
        return errands.add(outcome -> controls.ifPresentOrElse(
                present -> present.give(command, outcome),
                () -> outcome.complete(Optional.of("Commands need Control."))));
    }

    CompletableFuture<Optional<String>> stage(Action.Stage action) {
        return errands.add(outcome -> outcome.complete(checked(() -> stagehand
                .map(present -> present.stage(action))
                .orElse(Optional.of("trains and faults exist only on simulated modules"))
                .map(reason -> "That cannot be done: " + reason + "."))));
    }

    CompletableFuture<Optional<String>> perform(Action action, boolean refusalExpected) {
        return script.add(outcome -> {
            if (controls.isEmpty() || stagehand.isEmpty()) {
                outcome.complete(Optional.of("Scenarios need Control of simulated modules."));
                return;
            }
            scriptedStep = Optional.of(outcome);
            try {
                Optional<String> problem =
                        checked(() -> controls.get().perform(action, refusalExpected, stagehand.get()));
                publisher.noteChange();
                publisher.publishIfDue(driver.nanos());
                outcome.complete(problem);
            } catch (Abandoned cancelled) {
                outcome.complete(Optional.of("The connection is closed."));
            } finally {
                scriptedStep = Optional.empty();
            }
        });
    }

    BusScan scan() {
        return new BusScan(
                setup,
                started -> errands.add(outcome -> {
                    if (setup.mode() == Mode.LISTEN || !setup.hasModules()) {
                        outcome.complete(Optional.of(
                                setup.hasModules()
                                        ? "A scan transmits, so it needs Read or Control."
                                        : "The station has no modules."));
                    } else {
                        scan.ifPresent(earlier -> earlier.outcome().complete(Optional.of("Another scan was started.")));
                        scan = Optional.of(started);
                    }
                }));
    }

    /** @param what is logged if it is done */
    CompletableFuture<Optional<String>> direct(String what, Function<OutputDrive, Optional<String>> work) {
        return errands.add(outcome -> {
            Optional<String> problem = controls.isPresent()
                    ? checked(() -> work.apply(controls.get().drive()))
                    : Optional.of("Driving outputs needs Control.");
            if (problem.isEmpty() && !what.isEmpty()) {
                observer.tell(Notice.Kind.ALERT, "wiring test: " + what);
            }
            outcome.complete(problem);
        });
    }

    @Override
    public void run() {
        Optional<String> why = Optional.empty();
        try (Logbook logbook = observer.logbook();
                driver) {
            while (!stopping) {
                if (!script.runNext()) {
                    turn();
                }
            }
            logbook.note(driver.nanos(), "disconnected");
        } catch (IOException | RuntimeException failure) {
            why = Optional.of("The connection has stopped: "
                    + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        } finally {
            errands.close();
            script.close();
            publisher.publishEnd(why);
        }
    }

    private void scriptedTurn() {
        if (stopping || scriptedStep.filter(CompletableFuture::isDone).isPresent()) {
            throw new Abandoned();
        }
        turn();
    }

    /** One errand a turn, so that a refusal belongs to the one command that the turn has had. */
    private void turn() {
        boolean busy = errands.runNext();
        if (busy) {
            publisher.noteChange();
        }
        long before = driver.nanos();
        if (!busy
                && scriptedStep.isEmpty()
                && stagehand.filter(Stagehand::isPaused).isPresent()) {
            LockSupport.parkNanos(PAUSED_TURN_NANOS);
        } else {
            stagehand.ifPresent(present -> present.advanceTo(before));
            driver.turn();
            scanOn();
            stagehand.ifPresent(present -> {
                present.spend(driver.nanos() - before);
                present.tellAccidents(accident -> observer.tell(Notice.Kind.ACCIDENT, "accident: " + accident));
            });
            observer.advanceTo(driver.nanos());
        }
        publisher.publishIfDue(driver.nanos());
        controls.ifPresent(Controls::finishTurn);
    }

    private void scanOn() {
        scan = scan.filter(running -> !running.outcome().isDone());
        scan.ifPresent(running -> controls.flatMap(present -> present.drive().whyNotAtRest())
                .ifPresentOrElse(
                        why -> running.outcome()
                                .complete(Optional.of(
                                        "A scan slows the polling, so it needs the station at rest: " + why + ".")),
                        () -> running.advance(driver)));
    }

    /** A name that the station does not have must not end the connection. */
    private static Optional<String> checked(Supplier<Optional<String>> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException unknown) {
            return Optional.of("That cannot be done: " + unknown.getMessage());
        }
    }
}
