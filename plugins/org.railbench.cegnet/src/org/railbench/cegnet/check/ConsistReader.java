package org.railbench.cegnet.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.CarLine;
import org.railbench.model.rail.ConsistBlock;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.reading.Values;

/** Checks that some cars can run coupled. */
final class ConsistReader {
    private static final BigDecimal LONGEST_SEGMENT = BigDecimal.valueOf(Protocol.MAX_SEGMENT_METRES);

    private final ConsistBlock block;
    private final List<CarLine> cars;
    private final Map<Named, Vehicle> vehicles;
    private final Reporter reporter;

    /** @param vehicles those without errors, by their declaration */
    ConsistReader(ConsistBlock block, Map<Named, Vehicle> vehicles, Reporter reporter) {
        this.block = block;
        this.cars = block.getCars();
        this.vehicles = vehicles;
        this.reporter = reporter;
    }

    /** Empty if it cannot be formed; a fault of its cables or queues is only reported. */
    Optional<Consist> read() {
        int master = master();
        if (!hasSoundSize()
                || !cars.stream()
                        .allMatch(car -> vehicles.containsKey(car.getType().getTarget()))) {
            return Optional.empty();
        }
        Consist consist = new Consist(
                block.getName(),
                cars.stream()
                        .map(car -> new Car(car.getName(), vehicleOf(car).type(), car.isReversed()))
                        .toList(),
                master);
        if (areSegmentsShort(0)) {
            areSegmentsShort(1);
        }
        if (cars.stream().allMatch(this::agreesWithFirst)) {
            BusAnalysis bus = BusAnalysis.of(consist);
            checkQueues(bus);
            checkTeaching(bus);
        }
        return Optional.of(consist);
    }

    private boolean hasSoundSize() {
        if (cars.isEmpty()) {
            reporter.report(CommonCheck.EMPTY_BLOCK, block, "Consist %s has no car.".formatted(block.getName()));
        } else if (cars.size() > Protocol.MAX_CARS) {
            reporter.report(
                    CegnetCheck.TOO_MANY_CARS,
                    cars.get(Protocol.MAX_CARS),
                    "Consist %s has %d cars, but CegNet joins at most %d."
                            .formatted(block.getName(), cars.size(), Protocol.MAX_CARS));
        }
        return !cars.isEmpty() && cars.size() <= Protocol.MAX_CARS;
    }

    private int master() {
        List<CarLine> masters = cars.stream().filter(CarLine::isMaster).toList();
        if (masters.size() > 1) {
            reporter.report(
                    CommonCheck.STATED_TWICE,
                    masters.get(1),
                    Literals.CAR_LINE__MASTER,
                    "Car %s is already the master, and a consist has only one."
                            .formatted(masters.get(0).getName()));
        }
        return masters.isEmpty() ? 0 : cars.indexOf(masters.get(0));
    }

    /** Reports the first segment that is too long when it passes so many dead units. */
    private boolean areSegmentsShort(int bypassed) {
        for (int first = 0; first + bypassed + 1 < cars.size(); first++) {
            CarLine front = cars.get(first);
            CarLine rear = cars.get(first + bypassed + 1);
            BigDecimal metres = (front.isReversed()
                            ? vehicleOf(front).toEndA()
                            : vehicleOf(front).toEndB())
                    .add(
                            bypassed == 0
                                    ? BigDecimal.ZERO
                                    : vehicleOf(cars.get(first + 1)).length())
                    .add(
                            rear.isReversed()
                                    ? vehicleOf(rear).toEndB()
                                    : vehicleOf(rear).toEndA());
            if (metres.compareTo(LONGEST_SEGMENT) > 0) {
                reportSegment(
                        front,
                        rear,
                        metres,
                        bypassed == 0
                                ? "The"
                                : "With the unit of car %s bypassed, the"
                                        .formatted(cars.get(first + 1).getName()));
                return false;
            }
        }
        return true;
    }

    private void reportSegment(CarLine front, CarLine rear, BigDecimal metres, String start) {
        boolean exact = vehicleOf(front).isUnitPlaced() && vehicleOf(rear).isUnitPlaced();
        reporter.report(
                CegnetCheck.SEGMENT_TOO_LONG,
                rear,
                "%s segment from car %s to car %s %s %s m long, and Ethernet allows %s m.%s"
                        .formatted(
                                start,
                                front.getName(),
                                rear.getName(),
                                exact ? "is" : "may be",
                                Values.text(metres),
                                LONGEST_SEGMENT,
                                exact ? "" : " A vehicle's whole length counts unless it states: unit at METRES"));
    }

    private boolean agreesWithFirst(CarLine car) {
        VehicleType first = vehicleOf(cars.get(0)).type();
        VehicleType type = vehicleOf(car).type();
        if (type.megabits() != first.megabits()) {
            reporter.report(
                    CegnetCheck.RATES_DIFFER,
                    car,
                    Literals.CAR_LINE__TYPE,
                    "%s runs at %d Mbit/s and %s at %d. Units do not negotiate a rate, so they would have no link."
                            .formatted(first.name(), first.megabits(), type.name(), type.megabits()));
            return false;
        }
        Optional<String> difference = type.map() == first.map() ? Optional.empty() : MapDifference.between(first, type);
        difference.ifPresent(words -> reporter.report(
                CegnetCheck.MAPS_DISAGREE,
                car,
                Literals.CAR_LINE__TYPE,
                "%s and %s cannot be coupled, as their maps disagree: %s."
                        .formatted(first.name(), type.name(), words)));
        return difference.isEmpty();
    }

    private void checkQueues(BusAnalysis bus) {
        for (Priority priority : Priority.values()) {
            if (bus.canOverflow(priority)) {
                int bound = bus.queueBound(priority);
                reporter.report(
                        CegnetCheck.QUEUE_OVERFLOW,
                        block,
                        "In consist %s, %s frames of %s priority can wait in a queue that holds %d. Join messages, or couple fewer cars."
                                .formatted(
                                        block.getName(),
                                        bound == Integer.MAX_VALUE ? "ever more" : bound,
                                        priority.word(),
                                        Protocol.QUEUE_CAPACITY));
            }
        }
    }

    /** A slave waits no longer than its master, and its time-out is at least as long. */
    private void checkTeaching(BusAnalysis bus) {
        int teaching = bus.map().settings().timeouts().teachingMillis();
        double roundTrip = bus.roundTripMicros();
        if (!bus.canOverflow(Priority.LOW) && roundTrip >= 1000.0 * teaching) {
            reporter.report(
                    CegnetCheck.TEACHING_TOO_SHORT,
                    block,
                    "Consist %s may never form: its last car can take %s to answer, and the master waits %d ms. In map %s, state at least: teaching %d ms"
                            .formatted(
                                    block.getName(),
                                    BusReport.millis(roundTrip),
                                    teaching,
                                    bus.map().name(),
                                    (int) (roundTrip / 1000) + 1));
        }
    }

    private Vehicle vehicleOf(CarLine car) {
        return vehicles.get(car.getType().getTarget());
    }
}
