package org.railbench.commissioning;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.railbench.commissioning.state.SimulationState;
import org.railbench.simulator.Field;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.world.World;

/** Keeps a simulated field to the clock, and remembers what has been put into it. */
final class Stagehand {
    /** A simulation that has fallen further behind does not race to catch up. */
    private static final long MOST_LAG_NANOS = Duration.ofMillis(200).toNanos();

    private final Field field;
    private final Set<String> trains = new LinkedHashSet<>();
    private final Map<List<Object>, Action.Stage> faults = new LinkedHashMap<>();
    private volatile double speed = 1;
    private volatile boolean paused;
    private long dueAt = System.nanoTime();
    private int accidentsTold;

    Stagehand(Field field) {
        this.field = field;
    }

    void setSpeed(double factor) {
        speed = factor;
    }

    void setPaused(boolean wanted) {
        paused = wanted;
    }

    boolean isPaused() {
        return paused;
    }

    void advanceTo(long nanos) {
        field.world().advanceTo(Duration.ofNanos(nanos));
    }

    /** A simulated bus takes no time, so this waits for as long as its work would have taken. */
    void spend(long simulatedNanos) {
        dueAt = Math.max(dueAt, System.nanoTime() - MOST_LAG_NANOS) + (long) (simulatedNanos / speed);
        LockSupport.parkNanos(dueAt - System.nanoTime());
    }

    /** Returns why not, if it cannot be done. */
    Optional<String> stage(Action.Stage action) {
        Deed deed = action.deed();
        if (deed.compareTo(Deed.SILENCE) >= 0 && field.modules().isEmpty()) {
            return Optional.of("the station has no modules");
        }
        Optional<String> problem = deed.doIn(field, action.subject(), action.value());
        if (problem.isEmpty()) {
            remember(action);
        }
        return problem;
    }

    void remember(Action.Stage action) {
        String subject = action.subject();
        switch (action.deed()) {
            case PLACE -> trains.add(subject);
            case OCCUPY, BREAK, STICK -> faults.put(List.of(action.deed(), subject), action);
            case SILENCE, GARBLE, DELAY -> faults.put(List.of(Deed.SILENCE, subject), action);
            case VACATE -> faults.remove(List.of(Deed.OCCUPY, subject));
            case REPAIR_SECTION -> faults.remove(List.of(Deed.BREAK, subject));
            case REPAIR_POINT -> faults.remove(List.of(Deed.STICK, subject));
            case REPAIR_MODULE -> faults.remove(List.of(Deed.SILENCE, subject));
            default -> {
                // The others leave nothing to undo.
            }
        }
    }

    List<String> accidents() {
        return field.world().accidents();
    }

    void tellAccidents(Consumer<String> listener) {
        while (accidentsTold < accidents().size()) {
            listener.accept(accidents().get(accidentsTold++));
        }
    }

    SimulationState state() {
        World world = field.world();
        trains.removeIf(name -> !world.hasTrain(name));
        return new SimulationState(
                trains.stream()
                        .map(name -> new SimulationState.Train(name, world.sectionOf(name), world.isMoving(name)))
                        .toList(),
                List.copyOf(faults.values()),
                speed,
                paused);
    }
}
