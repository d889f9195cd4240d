package org.railbench.cegnet.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.status.LinkState;
import org.railbench.cegnet.status.Orientation;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.unit.Place;
import org.railbench.cegnet.unit.Unit;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.diagnostics.Wording;

/** Cars and their cables, in memory and in simulated time. The same events always give the same run. */
public final class Simulation {
    /** More than a consist may have, so that its refusal can be tried. */
    public static final int MOST_CARS = 8;

    static final long PATTERN_STEP = Nanos.ofMillis(500);

    /** Locally administered. */
    private static final long FIRST_MAC = 0x02CE_0000_0001L;
    /** About what the original unit takes to handle a frame. */
    private static final long HANDLING = Nanos.MILLISECOND;

    private record Arrival(long at, long order, SimulatedCar car, End end, Frame frame) {}

    private final List<SimulatedCar> cars = new ArrayList<>();
    private final Queue<Arrival> arrivals =
            new PriorityQueue<>(Comparator.comparingLong(Arrival::at).thenComparingLong(Arrival::order));
    private final Map<SimulatedCar, List<Tap>> taps = new HashMap<>();
    private final Faults faults = new Faults();
    private final Consumer<Happening> log;
    private final int megabits;
    private long now;
    private long sent;
    private long patternAt = PATTERN_STEP;

    /** Couples the cars, switches their units on, and activates the master's cab. */
    public Simulation(Consist consist, Consumer<Happening> log) {
        this.log = log;
        megabits = consist.megabits();
        consist.cars().forEach(car -> couple(car, false));
        cars.get(consist.master()).activateCab(true, now);
    }

    public long now() {
        return now;
    }

    /** From the front to the rear, with those that have been uncoupled. */
    public List<SimulatedCar> cars() {
        return List.copyOf(cars);
    }

    /**
     * The car with this name, or else with this number from the front.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public SimulatedCar car(String name) {
        List<String> names = cars.stream().map(SimulatedCar::name).toList();
        int index =
                names.contains(name) || !name.matches("\\d{1,2}") ? names.indexOf(name) : Integer.parseInt(name) - 1;
        if (index < 0 || index >= cars.size()) {
            throw new IllegalArgumentException("There is no car " + name + ". Give a number from 1 to " + cars.size()
                    + ", or one of " + Wording.commas(names) + "." + Spelling.didYouMean(name, names));
        }
        return cars.get(index);
    }

    /** Listens at the coupler behind a car. */
    public void tap(SimulatedCar car, Tap tap) {
        taps.computeIfAbsent(car, unused -> new ArrayList<>()).add(tap);
    }

    /** Runs up to this time, if it is not past. */
    public void runUntil(long end) {
        for (long next = nextTime(); next <= end; next = nextTime()) {
            now = Math.max(now, next);
            if (now >= patternAt) {
                patternAt += PATTERN_STEP;
                cars.forEach(car -> car.writeValues(now));
            }
            while (!arrivals.isEmpty() && arrivals.element().at() <= now) {
                Arrival arrival = arrivals.remove();
                arrival.car().unit().ifPresent(unit -> unit.receive(arrival.end(), arrival.frame(), now));
            }
            for (SimulatedCar car : cars) {
                car.unit().filter(unit -> unit.deadline() <= now).ifPresent(unit -> unit.tick(now));
            }
        }
        now = Math.max(now, end);
    }

    private long nextTime() {
        long next = arrivals.isEmpty()
                ? patternAt
                : Math.min(patternAt, arrivals.element().at());
        for (SimulatedCar car : cars) {
            next = Math.min(next, car.unit().map(Unit::deadline).orElse(Nanos.NEVER));
        }
        return next;
    }

    /** Adds a car at the front or the rear. */
    public void couple(Car car, boolean atFront) {
        if (cars.size() == MOST_CARS) {
            throw new IllegalArgumentException("The simulator holds at most " + MOST_CARS + " cars.");
        }
        SimulatedCar added = new SimulatedCar(car, FIRST_MAC + cars.size());
        if (!cars.isEmpty()) {
            (atFront ? added : cars.get(cars.size() - 1)).join(Joint.COUPLED);
        }
        cars.add(atFront ? 0 : cars.size(), added);
        switchOn(added);
    }

    /** Changes what lies behind a car. The computers on both sides notice uncoupling, and cancel their consist. */
    public void join(SimulatedCar car, Joint joint) {
        int index = cars.indexOf(car);
        if (index == cars.size() - 1) {
            throw new IllegalArgumentException("There is no car behind " + car.name() + ".");
        }
        car.join(joint);
        if (joint == Joint.OPEN) {
            Stream.of(reach(index + 1, 1), reach(index, -1))
                    .flatMap(Optional::stream)
                    .forEach(beside -> beside.unit().orElseThrow().cancel(now));
        }
    }

    /** The first working unit from this car onwards. */
    private Optional<SimulatedCar> reach(int from, int step) {
        int index = from;
        while (cars.get(index).unit().isEmpty()) {
            int joint = step > 0 ? index : index - 1;
            if (joint < 0 || cars.get(joint).behind() != Joint.COUPLED) {
                return Optional.empty();
            }
            index += step;
        }
        return Optional.of(cars.get(index));
    }

    /** Starts a car's unit afresh, whether it was dead or not. */
    public void switchOn(SimulatedCar car) {
        car.switchOn(
                (end, frame) -> transmit(car, end, frame),
                (at, event) -> log.accept(new Happening(at, car.name(), event)),
                now);
    }

    public void fail(SimulatedCar car) {
        car.switchOff();
    }

    public void activateCab(SimulatedCar car, boolean active) {
        car.activateCab(active, now);
    }

    public void assign(SimulatedCar car, List<Assignment> values) {
        car.assign(values, now);
    }

    /** Loses the next frames that match, each time one is put on a cable that leads somewhere. */
    public void lose(Predicate<Frame> victim, int count) {
        faults.add(victim, false, count);
    }

    /** Flips a bit in them instead. */
    public void damage(Predicate<Frame> victim, int count) {
        faults.add(victim, true, count);
    }

    void note(String event) {
        log.accept(new Happening(now, "event", event));
    }

    private long transmit(SimulatedCar sender, End end, Frame frame) {
        long wire = Math.round(1000 * BusAnalysis.wireMicros(frame.bytes(), megabits));
        int from = cars.indexOf(sender);
        int step = end == sender.front() ? -1 : 1;
        int joint = step > 0 ? from : from - 1;
        Optional<SimulatedCar> receiver =
                joint >= 0 && cars.get(joint).behind() == Joint.COUPLED ? reach(from + step, step) : Optional.empty();
        receiver.ifPresent(car -> faults.afflict(frame).ifPresent(arriving -> {
            int to = cars.indexOf(car);
            for (SimulatedCar passed : cars.subList(Math.min(from, to), Math.max(from, to))) {
                taps.getOrDefault(passed, List.of()).forEach(tap -> tap.passed(now, arriving));
            }
            arrivals.add(new Arrival(
                    now + wire + HANDLING,
                    sent++,
                    car,
                    step > 0 ? car.front() : car.front().other(),
                    arriving));
        }));
        return wire;
    }

    /** Each car's own state, with its messages as another car has them: the worst placed, if any has an outage. */
    public List<CarStatus> status() {
        return cars.stream().map(this::status).toList();
    }

    private CarStatus status(SimulatedCar car) {
        Member member = car.member();
        Optional<Unit> receiver = cars.stream()
                .filter(other -> other != car)
                .flatMap(other -> other.unit().stream())
                .filter(unit -> unit.place().filter(place -> knows(place, car)).isPresent())
                .max(Comparator.comparing((Unit unit) -> unit.hasOutageOf(addressIn(unit, member)))
                        .thenComparingLong(unit -> lost(unit.readings(addressIn(unit, member)))));
        return new CarStatus(
                car.name(),
                car.unit().map(Unit::state),
                member.address(),
                car.unit().map(Unit::orientation).orElse(Orientation.UNKNOWN),
                receiver.filter(unit -> unit.hasOutageOf(addressIn(unit, member)))
                        .isPresent(),
                Optional.of(car.front()),
                car.unit().map(Unit::links).orElse(Map.of(End.A, LinkState.DOWN, End.B, LinkState.DOWN)),
                receiver.map(unit -> unit.readings(addressIn(unit, member))).orElse(List.of()));
    }

    private static long lost(List<Reading> readings) {
        return readings.stream().mapToLong(reading -> reading.counts().lost()).sum();
    }

    private static boolean knows(Place place, SimulatedCar car) {
        return place.table().members().stream()
                .anyMatch(listed -> listed.mac() == car.member().mac());
    }

    /** A car that has dropped out is still in the others' tables, under its old address. */
    private static int addressIn(Unit unit, Member member) {
        return unit.place().orElseThrow().table().members().stream()
                .filter(listed -> listed.mac() == member.mac())
                .findFirst()
                .orElseThrow()
                .address();
    }
}
