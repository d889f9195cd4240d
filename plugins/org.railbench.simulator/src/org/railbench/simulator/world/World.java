package org.railbench.simulator.world;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;
import org.railbench.simulator.modules.Terminals;

/**
 * The physical station behind the modules: track, machines and trains. It is built from the layout alone, so it does
 * not share a mistake of the interlocking table. Names given to it must be the station's.
 */
public final class World {
    private final Trackwork trackwork;
    private final Terminals terminals;
    private final Equipment equipment;
    private final Traffic traffic;
    private Duration now = Duration.ZERO;
    private List<Piece> lastMoved = List.of();

    public World(Station station, Terminals terminals) {
        this.terminals = terminals;
        trackwork = new Trackwork(station.infrastructure());
        equipment = new Equipment(station, trackwork, terminals);
        traffic = new Traffic(terminals, equipment);
    }

    public void advanceTo(Duration time) {
        double seconds = time.minus(now).toNanos() / 1e9;
        now = time;
        lastMoved = equipment.run(seconds);
        traffic.run(seconds, lastMoved);
    }

    /** What has gone wrong so far, oldest first. */
    public List<String> accidents() {
        return traffic.accidents();
    }

    /** How often a train has come to a signal or a buffer, or has left along a line. */
    public long journeys() {
        return traffic.journeys();
    }

    public Aspect shown(String signal) {
        return terminals.shown(signal);
    }

    public boolean hasTrain(String name) {
        return traffic.trains().containsKey(name);
    }

    /** Puts a standing train just before a signal; returns why not, if it cannot. */
    public Optional<String> place(String name, String signalName) {
        Signal signal = trackwork.signal(signalName);
        Leg approach = trackwork.approachOf(signal);
        if (hasTrain(name) || approach.piece().kind() == ElementKind.BUFFER) {
            return Optional.of(
                    hasTrain(name)
                            ? "there is a train " + name + " already"
                            : "there is no track before signal " + signalName);
        }
        Optional<String> obstacle = traffic.trainsIn(approach.piece().section())
                .findFirst()
                .map(other -> "train " + other.name() + " stands in section "
                        + approach.piece().section());
        if (obstacle.isEmpty()) {
            traffic.trains().put(name, new Train(name, approach, signal.type() == SignalType.SHUNT));
            traffic.updateCircuits();
        }
        return obstacle;
    }

    /** A driven train goes wherever the signals let it, until it is halted. */
    public void setDriven(String train, boolean driven) {
        traffic.trains().get(train).setDriven(driven);
    }

    public void reverse(String train) {
        traffic.trains().get(train).reverse();
    }

    public void remove(String train) {
        traffic.trains().remove(train);
        traffic.updateCircuits();
    }

    public boolean isMoving(String name) {
        Train train = traffic.trains().get(name);
        return train.isDriven() && !traffic.isHeld(train);
    }

    /** The signals and the buffer that a train stands right before. */
    public List<String> standsAt(String name) {
        Train train = traffic.trains().get(name);
        if (!train.isAtEndOfLeg() || isMoving(name)) {
            return List.of();
        }
        List<String> places = new ArrayList<>(
                train.front().signals(true).stream().map(Signal::name).toList());
        if (train.front().endsAtBuffer()) {
            places.add(train.front().nextPiece().element().name());
        }
        return places;
    }

    /** The section that a train's head is in. */
    public String sectionOf(String train) {
        return traffic.trains().get(train).front().piece().section();
    }

    /** As by a stray vehicle: the track circuit gives occupied. */
    public void setObstructed(String section, boolean obstructed) {
        equipment.setObstructed(section, obstructed);
    }

    /** Neither of the track circuit's contacts is active. */
    public void setBroken(String section, boolean broken) {
        equipment.setBroken(section, broken);
    }

    public void setStuck(String point, boolean stuck) {
        trackwork.movable(point).setStuck(stuck);
    }

    /** Where its blades lie; empty between the end positions. */
    public Optional<PointPosition> positionOf(String point) {
        Piece piece = trackwork.movable(point);
        return piece.endPositions().stream().filter(piece::lies).findFirst();
    }

    /** Moves a point by hand, whatever the interlocking thinks of that. */
    public void crank(String point, PointPosition position) {
        Piece piece = trackwork.movable(point);
        if (piece.move(position, 1)) {
            equipment.updateContacts(piece);
            traffic.run(0, List.of(piece));
        }
    }

    Trackwork trackwork() {
        return trackwork;
    }

    Equipment equipment() {
        return equipment;
    }

    Traffic traffic() {
        return traffic;
    }

    List<Piece> lastMoved() {
        return lastMoved;
    }
}
