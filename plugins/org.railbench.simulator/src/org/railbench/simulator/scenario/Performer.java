package org.railbench.simulator.scenario;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.StationRunner;
import org.railbench.simulator.Field;
import org.railbench.simulator.world.SafetyWatch;
import org.railbench.simulator.world.World;

/** Carries out actions at a running station, which it keeps turning for as long as each takes. */
public final class Performer {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);
    private static final Duration LONGEST_START = Duration.ofSeconds(10);

    private final StationRunner runner;
    private final Optional<Field> field;
    private final Runnable turn;
    private final Deque<String> refusals = new ArrayDeque<>();

    /** @param field empty on real equipment */
    public Performer(StationRunner runner, Optional<Field> field, Runnable turn) {
        this.runner = runner;
        this.field = field;
        this.turn = turn;
        runner.subscribe(step -> step.events().stream()
                .filter(event -> event.topic() == Event.Topic.REFUSED)
                .forEach(event -> refusals.add(event.detail())));
    }

    /** Waits until the field has been read once through, though not for a module that never answers. */
    public void awaitFirstReadings() {
        Interlocking interlocking = runner.interlocking();
        Infrastructure infrastructure = interlocking.station().infrastructure();
        turnUntil(
                () -> infrastructure.sections().stream()
                                .noneMatch(name -> interlocking.section(name).occupancy() == Occupancy.UNKNOWN)
                        && infrastructure.signals().stream()
                                .allMatch(signal -> interlocking
                                        .confirmedAspect(signal.name())
                                        .isPresent()),
                LONGEST_START);
    }

    /** Lets the station's reaction time pass, within which the field and the interlocking see what the other did. */
    private void settle() {
        turnUntil(() -> false, runner.interlocking().station().timers().reaction());
    }

    /** Returns a sentence if the action cannot be done, or what it expects is not so. */
    public Optional<String> perform(Action action) {
        Optional<String> problem = start(action);
        if (action instanceof Action.Operate || action instanceof Action.Stage) {
            settle();
        }
        return problem;
    }

    /** The same, without letting time pass after a command. */
    public Optional<String> start(Action action) {
        if (action instanceof Action.Operate operate) {
            // A refusal that nobody has looked at belongs to an earlier command.
            refusals.clear();
            runner.give(operate.command());
            turn.run();
        } else if (action instanceof Action.Stage stage) {
            return field.map(simulated -> stage.deed().doIn(simulated, stage.subject(), stage.value()))
                    .orElse(Optional.of("trains and faults exist only in a simulated field"))
                    .map(reason -> "That cannot be done: " + reason + ".");
        } else if (action instanceof Action.Wait wait) {
            turnUntil(() -> false, wait.time());
        } else if (action instanceof Action.Expect expect) {
            return check(expect);
        } else if (action instanceof Action.ExpectRefusal expected) {
            Optional<String> refusal = takeRefusal();
            return refusal.filter(reason -> reason.contains(expected.words())).isPresent()
                    ? Optional.empty()
                    : Optional.of("Expected a refusal with \"%s\", but %s."
                            .formatted(
                                    expected.words(),
                                    refusal.map(reason -> "it was: " + reason).orElse("nothing was refused")));
        }
        return Optional.empty();
    }

    /** The oldest refusal that has not been looked at. */
    public Optional<String> takeRefusal() {
        return Optional.ofNullable(refusals.poll());
    }

    private Optional<String> check(Action.Expect expect) {
        Observable observable = expect.observable();
        boolean judged = observable == Observable.SIGNAL && expect.state().equals(Observable.SAFE);
        if ((judged || observable.needsField()) && field.isEmpty()) {
            return Optional.of("Trains, and whether a signal is safe, can be seen only in a simulated field.");
        }
        Supplier<List<String>> actual = () -> judged
                ? safetyOf(expect.subject())
                : observable.statesOf(expect.subject(), runner.interlocking(), field.map(Field::world));
        BooleanSupplier holds = () -> observable.matches(actual.get(), expect.state());
        turnUntil(holds, expect.eventually() ? LONGEST_WAIT : Duration.ZERO);
        if (holds.getAsBoolean()) {
            return Optional.empty();
        }
        return Optional.of("%s: expected %s, actual %s.%s"
                .formatted(
                        expect.eventually() ? "Not so within " + LONGEST_WAIT.toMinutes() + " minutes" : "Not so",
                        expect.state(),
                        String.join(", ", actual.get()),
                        observable == Observable.SIGNAL ? whyRoutesWait(expect.subject()) : ""));
    }

    private String whyRoutesWait(String signal) {
        Interlocking interlocking = runner.interlocking();
        return interlocking.station().routes().stream()
                .filter(route -> route.from().equals(signal) && interlocking.route(route.id()) != RouteState.IDLE)
                .flatMap(
                        route -> interlocking
                                .whyWaiting(route.id())
                                .map(reason -> " Route " + route.id() + " waits: " + reason + ".")
                                .stream())
                .collect(Collectors.joining());
    }

    private List<String> safetyOf(String signal) {
        World world = field.orElseThrow().world();
        List<String> faults = new SafetyWatch(runner.interlocking().station(), world, Duration.ZERO).faultsOf(signal);
        return List.of(
                faults.isEmpty() ? Observable.SAFE : world.shown(signal) + " although " + String.join(" and ", faults));
    }

    private void turnUntil(BooleanSupplier done, Duration longest) {
        Duration end = runner.now().plus(longest);
        while (runner.now().compareTo(end) < 0 && !done.getAsBoolean()) {
            turn.run();
        }
    }
}
