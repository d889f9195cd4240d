package org.railbench.cegnet.monitor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.LinkState;
import org.railbench.cegnet.status.Orientation;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.unit.Reception;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;

/**
 * One consist as heard on one link, from its inauguration or from wherever listening began.
 *
 * <p>No message states an orientation, but it follows from the headers. Heartbeats are not forwarded, so their senders
 * are the two cars beside the listener; and a source port tells which end of a car points to the listener.
 */
final class HeardConsist {
    private final PortMap map;
    private final BiConsumer<Integer, String> log;
    private final TreeMap<Integer, HeardCar> byPosition = new TreeMap<>();
    private boolean stands = true;

    HeardConsist(PortMap map, BiConsumer<Integer, String> log) {
        this.map = map;
        this.log = log;
    }

    /** The car at an address of a consist; if it is new, its messages are expected from {@code since}. */
    HeardCar car(int address, long since) {
        return byPosition.computeIfAbsent(
                Addresses.position(address).orElseThrow(),
                position -> new HeardCar(address, map, since, event -> log.accept(address, event)));
    }

    boolean stands() {
        return stands;
    }

    void dissolve() {
        stands = false;
    }

    void tick(long now) {
        if (stands) {
            byPosition.values().forEach(car -> car.receptions().forEach(reception -> reception.tick(now)));
        }
    }

    long deadline() {
        return byPosition.values().stream()
                .flatMap(car -> car.receptions().stream())
                .filter(reception -> stands)
                .mapToLong(Reception::deadline)
                .min()
                .orElse(Nanos.NEVER);
    }

    Counts counts() {
        return byPosition.values().stream().map(HeardCar::counts).reduce(Counts.NONE, Counts::plus);
    }

    /** The cars from the master's end A to its end B. */
    List<CarStatus> status(long now) {
        List<CarStatus> cars = new ArrayList<>();
        byPosition.forEach((position, car) -> {
            int address = Addresses.at(position);
            Orientation orientation = stands ? orientation(position, car) : Orientation.UNKNOWN;
            Optional<End> front = orientation == Orientation.UNKNOWN
                    ? Optional.empty()
                    : Optional.of(orientation == Orientation.SAME ? End.A : End.B);
            UnitState formed = position == 0 ? UnitState.MASTER : UnitState.SLAVE;
            cars.add(new CarStatus(
                    "car" + (cars.size() + 1),
                    Optional.of(stands ? formed : UnitState.UNNAMED_UNIT),
                    stands ? address : Addresses.UNNAMED,
                    orientation,
                    stands && car.hasOutage(),
                    front,
                    front.map(end -> Map.of(end, link(position, -1, now), end.other(), link(position, 1, now)))
                            .orElse(CarStatus.LINKS_UNKNOWN),
                    car.receptions().stream()
                            .map(reception -> reception.reading(stands))
                            .toList()));
        });
        return cars;
    }

    private Orientation orientation(int position, HeardCar car) {
        if (position == 0) {
            return Orientation.SAME;
        }
        Optional<Boolean> listenerAbove = isListenerAbove(position);
        if (listenerAbove.isEmpty() || car.towardsListener().isEmpty()) {
            return Orientation.UNKNOWN;
        }
        return Orientation.sameIf(listenerAbove.get() == (car.towardsListener().get() == End.B));
    }

    /** Whether the listener is at a higher position than this car; empty if what was heard does not settle it. */
    private Optional<Boolean> isListenerAbove(int position) {
        if (byPosition.values().stream()
                .anyMatch(car -> car.hasBeaten() && car.towardsListener().isEmpty())) {
            return Optional.empty();
        }
        List<Integer> beside = byPosition.keySet().stream()
                .filter(any -> byPosition.get(any).hasBeaten())
                .toList();
        // A bypass adds a third neighbour, and then only the outer two are known to be on different sides.
        if (beside.size() >= 2 && (position <= beside.get(0) || position >= beside.get(beside.size() - 1))) {
            return Optional.of(position <= beside.get(0));
        }
        // Whoever lies on the master's far side has the listener on the same hand as the master has.
        return Optional.ofNullable(byPosition.get(0))
                .flatMap(HeardCar::towardsListener)
                .map(end -> end == End.B)
                .filter(above -> above == position < 0);
    }

    /** A link is up if traffic crosses it. Of one that carries none, a listener elsewhere cannot tell. */
    private LinkState link(int position, int step, long now) {
        Collection<HeardCar> beyond =
                (step > 0 ? byPosition.tailMap(position, false) : byPosition.headMap(position, false)).values();
        HeardCar car = byPosition.get(position);
        long since = now - Nanos.outage(map.settings().timeouts().heartbeatMillis());
        if (!car.isHeard() && !car.beatsSince(since)) {
            return LinkState.UNKNOWN;
        }
        return LinkState.upIf(beyond.stream().anyMatch(other -> other.isHeard() || other.beatsSince(since)));
    }
}
