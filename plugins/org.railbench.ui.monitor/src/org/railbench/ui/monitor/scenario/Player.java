package org.railbench.ui.monitor.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.state.SimulationState;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Scenario;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Watchers;
import org.railbench.ui.monitor.connect.ScenarioEntry;

/**
 * Steps through a scenario on a freshly started simulation. Time stands still between steps, so that they run as under
 * {@code railbench test} however long the user looks. For the UI thread only.
 */
public final class Player {

    private static final Player INSTANCE = new Player();

    /** Where the scenario is. */
    public enum Phase {
        /** None is loaded. */
        IDLE,
        STARTING,
        /** Before a step. */
        HALTED,
        STEPPING,
        PLAYING,
        PASSED,
        FAILED
    }

    private final Watchers watchers = new Watchers();
    private final CurrentConnection current = CurrentConnection.get();
    private ScenarioEntry entry;
    private Connection connection;
    private Phase phase = Phase.IDLE;
    private int step;
    private String failure = "";
    private CompletableFuture<Optional<String>> underWay;
    private Instant stepBegan;
    private Duration waited = Duration.ZERO;

    private Player() {
        current.addListener(new CurrentConnection.Listener() {
            @Override
            public void feedChanged() {
                if (connection != null && !current.connection().equals(Optional.of(connection))) {
                    connection = null;
                    underWay = null;
                    enter(Phase.IDLE);
                }
            }
        });
    }

    public static Player get() {
        return INSTANCE;
    }

    /** Tells the listener of each change, until the control is disposed of. */
    public void watch(Control owner, Runnable listener) {
        watchers.add(owner, listener);
    }

    public Phase phase() {
        return phase;
    }

    /** Whether a step is under way, during which the simulation's time runs. */
    public boolean isRunning() {
        return phase == Phase.STARTING || phase == Phase.STEPPING || phase == Phase.PLAYING;
    }

    Optional<ScenarioEntry> entry() {
        return phase == Phase.IDLE ? Optional.empty() : Optional.of(entry);
    }

    /** The index of the step that is next, under way, or has failed. */
    int step() {
        return step;
    }

    String failure() {
        return failure;
    }

    /** Starts its station afresh, and plays it to the end. */
    public void play(ScenarioEntry scenario) {
        start(scenario, Phase.PLAYING);
    }

    /** Starts its station afresh, and then halts, does one step or plays. */
    void start(ScenarioEntry scenario, Phase wanted) {
        Setup setup = Setup.simulated(scenario.scenario().station(), Mode.CONTROL);
        double speed = current.snapshot()
                .flatMap(Snapshot::simulation)
                .map(SimulationState::speed)
                .orElse(1.0);
        current.open(
                "Connecting to " + setup.place(),
                trace -> {
                    Connection opened = Connection.open(setup, trace);
                    opened.setPaused(true);
                    opened.setSpeed(speed);
                    return opened;
                },
                problem -> {
                    if (problem.isEmpty()) {
                        connection = current.connection().orElseThrow();
                        entry = scenario;
                        step = 0;
                        waited = Duration.ZERO;
                        enter(Phase.STARTING);
                        // The first step of all begins by reading the field once through.
                        perform(new Action.Wait(Duration.ZERO), false, read -> proceed(wanted));
                    }
                });
    }

    /** Plays on from a halt. */
    public void resume() {
        proceed(Phase.PLAYING);
    }

    /** Goes on from a halt, by one step or to the end. */
    void proceed(Phase wanted) {
        List<Scenario.Line> lines = entry.scenario().lines();
        if (step == lines.size()) {
            connection.setPaused(false);
            enter(Phase.PASSED);
            return;
        }
        enter(wanted);
        if (wanted != Phase.HALTED) {
            connection.setPaused(true);
            Action action = lines.get(step).action();
            boolean refusalExpected =
                    step + 1 < lines.size() && lines.get(step + 1).action() instanceof Action.ExpectRefusal;
            stepBegan = connection.snapshot().at();
            perform(
                    action instanceof Action.Wait wait
                            ? new Action.Wait(wait.time().minus(waited))
                            : action,
                    refusalExpected,
                    this::finishStep);
        }
    }

    /** Halts in the middle of a wait, and after any other step. */
    public void halt() {
        if (phase != Phase.PLAYING && phase != Phase.STEPPING) {
            return;
        }
        Action action = entry.scenario().lines().get(step).action();
        boolean waiting = action instanceof Action.Wait || action instanceof Action.Expect;
        if (waiting && underWay.cancel(false)) {
            waited = waited.plus(
                    Duration.between(stepBegan, connection.snapshot().at()));
            enter(Phase.HALTED);
        } else {
            enter(Phase.STEPPING);
        }
    }

    /** A scenario that plays would work against the operator, so it gives way and leaves time running. */
    public void yieldToOperator() {
        if (phase == Phase.PLAYING || phase == Phase.STARTING) {
            underWay.cancel(false);
            underWay = null;
            connection.setPaused(false);
            enter(Phase.IDLE);
        }
    }

    private void perform(Action action, boolean refusalExpected, Consumer<Optional<String>> then) {
        CompletableFuture<Optional<String>> asked = connection.perform(action, refusalExpected);
        underWay = asked;
        Background.after(asked, problem -> {
            if (underWay == asked) {
                then.accept(problem);
            }
        });
    }

    private void finishStep(Optional<String> problem) {
        waited = Duration.ZERO;
        if (problem.isPresent()) {
            failure = problem.get();
            enter(Phase.FAILED);
        } else {
            step++;
            proceed(phase == Phase.PLAYING ? phase : Phase.HALTED);
        }
    }

    private void enter(Phase wanted) {
        phase = wanted;
        watchers.tell();
    }
}
