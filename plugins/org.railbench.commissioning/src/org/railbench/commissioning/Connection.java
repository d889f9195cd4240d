package org.railbench.commissioning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Trace;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Station;
import org.railbench.simulator.scenario.Action;

/**
 * A station on a serial port or on simulated modules, watched or run by a thread of its own. It outlives a cut link
 * and a pulled adapter. Any thread may use it, and only opening and closing wait.
 *
 * <p>What is asked of it ends, on its thread, with nothing if it was done, or else with a sentence that says why not.
 */
public final class Connection implements StationFeed {
    private final Setup setup;
    private final Observer observer;
    private final Engine engine;
    private final Thread thread;

    private Connection(Setup setup, Observer observer, Engine engine) {
        this.setup = setup;
        this.observer = observer;
        this.engine = engine;
        thread = new Thread(engine, "Connection to " + setup.station().name());
        thread.setDaemon(true);
    }

    /**
     * In Read and Control on a port, this first listens for another master for a second or so.
     *
     * @param trace gets the traffic
     * @throws IOException with a sentence for the user, if the port cannot be opened or has another master
     */
    public static Connection open(Setup setup, Trace trace) throws IOException {
        Observer observer = new Observer(setup, trace);
        Rig rig = Rig.assemble(setup, observer);
        try {
            observer.logbook().open();
        } catch (IOException unwritable) {
            rig.driver().close();
            throw unwritable;
        }
        Connection connection = new Connection(setup, observer, new Engine(setup, rig, observer));
        connection.thread.start();
        return connection;
    }

    public Setup setup() {
        return setup;
    }

    @Override
    public Station station() {
        return setup.station();
    }

    @Override
    public Snapshot snapshot() {
        return engine.snapshot();
    }

    @Override
    public void addListener(Listener listener) {
        observer.listeners().add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        observer.listeners().remove(listener);
    }

    /** Gives the interlocking an operator's command, in Control. By its end the snapshot shows its effect. */
    public CompletableFuture<Optional<String>> give(Command command) {
        return engine.give(command);
    }

    /** Puts a train or a fault into the simulated field, in any mode. */
    public CompletableFuture<Optional<String>> stage(Action.Stage action) {
        return engine.stage(action);
    }

    /**
     * Carries out one step of a scenario, after those asked for before, and for as long as it takes. A paused
     * simulation runs meanwhile, and commands are still taken. Cancelling the result abandons the step.
     *
     * @param refusalExpected whether the next step expects a refusal, which then is no failure of this one
     */
    public CompletableFuture<Optional<String>> perform(Action action, boolean refusalExpected) {
        return engine.perform(action, refusalExpected);
    }

    /** Starts asking every address whether a module has it, between the polls. In Control the station must be at rest. */
    public BusScan scan() {
        return engine.scan();
    }

    /** For driving outputs past the interlocking, in Control. */
    public DirectOutputs outputs() {
        return new DirectOutputs(engine);
    }

    /**
     * Appends the frames from now on to a traffic log. In Control the interlocking's steps go in too, from its start,
     * since a replay needs them all. This waits for the disk.
     */
    public void startRecording(Path log) throws IOException {
        observer.logbook().startRecording(log);
    }

    /** This waits for the disk. */
    public void stopRecording() throws IOException {
        observer.logbook().stopRecording();
    }

    public Optional<Path> recording() {
        return observer.logbook().recording();
    }

    /** Makes a simulation run so many times faster than the clock. A port takes no notice. */
    public void setSpeed(double factor) {
        if (!(factor >= 0.25)) {
            throw new IllegalArgumentException("A simulation runs at a quarter of the clock's speed or more.");
        }
        engine.stagehand().ifPresent(stagehand -> stagehand.setSpeed(factor));
    }

    /** Stops a simulation's time, or lets it go on. A port takes no notice. */
    public void setPaused(boolean paused) {
        engine.stagehand().ifPresent(stagehand -> stagehand.setPaused(paused));
    }

    /** In Control, every signal is told to show stop and every level crossing to close. */
    @Override
    public void close() {
        engine.stop();
        try {
            if (Thread.currentThread() != thread) {
                thread.join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
