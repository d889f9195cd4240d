package org.railbench.simulator.world;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.SectionState;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.bus.ModuleFault;

/**
 * Works a simulated station with seeded random commands, trains and faults. It leaves out what is the operator's own
 * responsibility: calling-on, emergency throws, and emergency releases while a train is moving.
 */
public final class RandomTraffic {
    private static final double ACTIONS_PER_SECOND = 0.4;
    private static final int MOST_TRAINS = 4;
    private static final int LONG_QUEUE = 6;

    private final Simulation simulation;
    private final World world;
    private final Interlocking interlocking;
    private final Station station;
    private final Random random;
    private final SafetyWatch watch;
    private final List<Signal> entries;
    private final List<Piece> powered;
    private final Deque<Runnable> repairs = new ArrayDeque<>();
    private final Set<String> consentsAsked = new HashSet<>();
    private int trainNumber;

    public RandomTraffic(Simulation simulation, long seed, Duration grace) {
        this.simulation = simulation;
        world = simulation.field().world();
        interlocking = simulation.runner().interlocking();
        station = interlocking.station();
        random = new Random(seed);
        watch = new SafetyWatch(station, world, grace);
        entries = signalsOn(ElementKind.LINE).isEmpty() ? signalsOn(ElementKind.TRACK) : signalsOn(ElementKind.LINE);
        powered = world.trackwork().movables().stream()
                .filter(piece -> piece.element().drive() == TrackElement.Drive.POWERED)
                .toList();
    }

    private List<Signal> signalsOn(ElementKind kind) {
        return station.infrastructure().signals().stream()
                .filter(signal -> signal.at().kind() == kind)
                .toList();
    }

    /** Returns the first breach of safety, if there is one within so many steps. */
    public Optional<String> run(long steps) {
        for (long step = 0; step < steps; step++) {
            Duration before = simulation.runner().now();
            simulation.turn();
            Duration now = simulation.runner().now();
            Optional<String> breach = watch.judge(now);
            if (breach.isPresent()) {
                return breach.map(what -> "after " + now.toMillis() + " ms, " + what);
            }
            if (random.nextDouble() < now.minus(before).toMillis() / 1e3 * ACTIONS_PER_SECOND) {
                act();
            }
        }
        return Optional.empty();
    }

    private void act() {
        switch (random.nextInt(20)) {
            case 0, 1, 2, 3, 4, 5 -> helpATrain();
            case 6 -> give(new Command.RequestRoute(any(station.routes()).id()));
            case 7, 8, 9 -> tidyUp();
            case 10, 11 -> anyEntry().ifPresent(this::sendTrain);
            case 12 -> anyEntry().ifPresent(entry -> turnConsent(entry.at().element(), random.nextInt(4) == 0));
            case 13 -> throwPoint();
            case 14 -> causeFault();
            default -> Optional.ofNullable(repairs.poll()).ifPresent(Runnable::run);
        }
    }

    private void helpATrain() {
        List<Train> trains = List.copyOf(world.traffic().trains().values());
        if (trains.isEmpty()) {
            return;
        }
        Train train = any(trains);
        List<String> ahead =
                train.front().signals(true).stream().map(Signal::name).toList();
        List<Route> onward = station.routes().stream()
                .filter(route -> ahead.contains(route.from()))
                .toList();
        boolean idle = world.traffic().isHeld(train)
                && onward.stream()
                        .allMatch(route -> interlocking.route(route.id()) == RouteState.IDLE
                                || interlocking.route(route.id()) == RouteState.QUEUED);
        if (idle && (onward.isEmpty() || random.nextInt(12) == 0)) {
            turnOrRemove(train);
        } else if (!onward.isEmpty()) {
            Route route = any(onward);
            if (route.toKind() == ElementKind.LINE) {
                turnConsent(route.to(), true);
            }
            give(new Command.RequestRoute(route.id()));
            // A route may go on from its end, for a run through.
            station.routes().stream()
                    .filter(next -> next.continues(route) && random.nextInt(6) == 0)
                    .findFirst()
                    .ifPresent(next -> give(new Command.RequestRoute(next.id())));
        }
    }

    private void turnOrRemove(Train train) {
        boolean signalBehind = train.legs().size() == 1
                && !train.front().reversed().signals(true).isEmpty();
        if (signalBehind && train.front().piece().kind() == ElementKind.TRACK && random.nextBoolean()) {
            world.reverse(train.name());
        } else {
            world.remove(train.name());
        }
    }

    private void tidyUp() {
        if (interlocking.queue().size() > LONG_QUEUE) {
            give(new Command.ClearQueue());
        }
        if (interlocking.setRoutes().isEmpty()) {
            return;
        }
        String route = any(interlocking.setRoutes());
        RouteState state = interlocking.route(route);
        boolean allStand = world.traffic().trains().keySet().stream().noneMatch(world::isMoving);
        if (allStand && (state == RouteState.ENTERED || state == RouteState.RELEASING) && random.nextInt(3) == 0) {
            give(new Command.EmergencyRelease(route));
        } else if (random.nextInt(3) == 0) {
            give(
                    state == RouteState.DROPPED && random.nextBoolean()
                            ? new Command.RequestRoute(route)
                            : new Command.CancelRoute(route));
        }
    }

    /** A neighbour sends a train only while the station neither holds nor wants the line. */
    private void sendTrain(Signal entry) {
        String section = world.trackwork().approachOf(entry).piece().section();
        SectionState state = interlocking.section(section);
        boolean lineTaken = entry.at().kind() == ElementKind.LINE
                && (consentsAsked.contains(section) || interlocking.holdsConsent(section));
        boolean signalled = entry.at().kind() == ElementKind.LINE
                || interlocking.setRoutes().isEmpty() && interlocking.queue().isEmpty();
        String name = String.valueOf(++trainNumber);
        if (lineTaken) {
            turnConsent(section, false);
        } else if (signalled
                && state.route().isEmpty()
                && world.traffic().trains().size() < MOST_TRAINS
                && isClearUpToASignal(entry)
                && world.place(name, entry.name()).isEmpty()) {
            world.setDriven(name, true);
        }
    }

    /** Where the first signal is a distant one, the train runs on at once. */
    private boolean isClearUpToASignal(Signal entry) {
        Leg leg = world.trackwork().approachOf(entry);
        while (leg.signals(false).isEmpty() && entry.type() == SignalType.DISTANT) {
            leg = leg.next().orElseThrow();
            String section = leg.piece().section();
            if (world.traffic().trainsIn(section).findAny().isPresent()
                    || interlocking.section(section).route().isPresent()) {
                return false;
            }
        }
        return true;
    }

    private void turnConsent(String line, boolean wanted) {
        boolean changed = wanted ? consentsAsked.add(line) : consentsAsked.remove(line);
        if (changed || random.nextBoolean()) {
            give(new Command.Consent(line, wanted));
        }
    }

    private void throwPoint() {
        if (!powered.isEmpty()) {
            Piece piece = any(powered);
            give(new Command.ThrowPoint(
                    piece.element().name(),
                    random.nextBoolean()
                            ? piece.thrownPosition()
                            : piece.thrownPosition().opposite()));
        }
    }

    private void causeFault() {
        String section = any(station.infrastructure().sections());
        switch (random.nextInt(6)) {
            case 0 -> apply(present -> world.setBroken(section, present));
            case 1 -> apply(present -> world.setObstructed(section, present));
            case 2 -> apply(present -> give(new Command.Closure(section, present)));
            // No interlocking can notice that a point without detection is stuck.
            case 3 ->
                powered.stream()
                        .map(piece -> piece.element().name())
                        .filter(point -> interlocking.point(point).detected() && random.nextInt(powered.size()) == 0)
                        .forEach(point -> apply(present -> world.setStuck(point, present)));
            default ->
                simulation.field().modules().ifPresent(modules -> {
                    int address =
                            any(station.infrastructure().wiring().modules()).address();
                    ModuleFault fault = any(List.of(ModuleFault.SILENT, ModuleFault.GARBAGE, ModuleFault.DELAY));
                    apply(present -> modules.setFault(address, present ? fault : ModuleFault.NONE));
                });
        }
    }

    private void apply(Consumer<Boolean> fault) {
        fault.accept(true);
        repairs.add(() -> fault.accept(false));
    }

    private void give(Command command) {
        simulation.runner().give(command);
    }

    private Optional<Signal> anyEntry() {
        return entries.isEmpty() ? Optional.empty() : Optional.of(any(entries));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
