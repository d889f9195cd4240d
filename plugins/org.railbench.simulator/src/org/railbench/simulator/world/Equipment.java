package org.railbench.simulator.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Station;
import org.railbench.simulator.modules.Terminals;

/** What the modules work and watch: point machines, barriers, track circuits and the neighbours' consent. */
final class Equipment {
    private static final double CLOSING_SHARE = 0.8;

    private final Station station;
    private final Trackwork trackwork;
    private final Terminals terminals;
    /** From 0, open to the road, to 1, closed. */
    private final Map<String, Double> barriers = new HashMap<>();

    private final Map<String, Boolean> consents = new LinkedHashMap<>();
    private final Map<String, Occupancy> circuits = new HashMap<>();
    private final Set<String> obstructed = new HashSet<>();
    private final Set<String> broken = new HashSet<>();
    private Set<String> underTrains = Set.of();

    Equipment(Station station, Trackwork trackwork, Terminals terminals) {
        this.station = station;
        this.trackwork = trackwork;
        this.terminals = terminals;
        Infrastructure infrastructure = station.infrastructure();
        infrastructure.sections().forEach(this::updateCircuit);
        trackwork.movables().forEach(this::updateContacts);
        infrastructure
                .signals()
                .forEach(signal -> terminals.setContact(ElementKind.SIGNAL, signal.name(), PinRole.LIT, true));
        infrastructure.levelCrossings().forEach(crossing -> setBarrier(crossing.name(), 1));
        infrastructure.elements().stream()
                .filter(element -> element.kind() == ElementKind.LINE)
                .forEach(line -> consents.put(line.name(), false));
    }

    /** Lets the machines run for that long; returns the pieces that have moved. */
    List<Piece> run(double seconds) {
        List<Piece> moved = new ArrayList<>();
        double share = seconds * 1e3 / station.timers().pointThrow().toMillis();
        for (Piece piece : trackwork.movables()) {
            if (drive(piece, piece.thrownPosition(), share)
                    || drive(piece, piece.thrownPosition().opposite(), share)) {
                updateContacts(piece);
                moved.add(piece);
            }
        }
        double travel = seconds * 1e3 / (station.timers().crossingClosing().toMillis() * CLOSING_SHARE);
        for (LevelCrossing crossing : station.infrastructure().levelCrossings()) {
            boolean open = terminals.isDriven(ElementKind.LEVEL_CROSSING, crossing.name(), PinRole.OPEN);
            setBarrier(
                    crossing.name(),
                    Math.max(0, Math.min(1, barriers.get(crossing.name()) + (open ? -travel : travel))));
        }
        consents.replaceAll((line, given) -> {
            boolean asked = terminals.isDriven(ElementKind.CONSENT, line, PinRole.REQUEST);
            if (asked != given) {
                terminals.setContact(ElementKind.CONSENT, line, PinRole.GIVEN, asked);
            }
            return asked;
        });
        return moved;
    }

    private boolean drive(Piece piece, PointPosition position, double share) {
        return !piece.lies(position)
                && terminals.isDriven(piece.kind(), piece.element().name(), role(position))
                && piece.move(position, share);
    }

    void updateContacts(Piece piece) {
        for (PointPosition position : piece.endPositions()) {
            terminals.setContact(piece.kind(), piece.element().name(), role(position), piece.lies(position));
        }
    }

    private static PinRole role(PointPosition position) {
        return PinRole.valueOf(position.name());
    }

    private void setBarrier(String crossing, double position) {
        if (!Objects.equals(barriers.put(crossing, position), position)) {
            terminals.setContact(ElementKind.LEVEL_CROSSING, crossing, PinRole.OPEN, position == 0);
            terminals.setContact(ElementKind.LEVEL_CROSSING, crossing, PinRole.CLOSED, position == 1);
        }
    }

    /** A level crossing on that section that is not closed to the road. */
    Optional<String> openCrossingOn(String section) {
        for (LevelCrossing crossing : station.infrastructure().levelCrossings()) {
            if (crossing.sections().contains(section) && barriers.get(crossing.name()) < 1) {
                return Optional.of(crossing.name());
            }
        }
        return Optional.empty();
    }

    void setTrainsOn(Set<String> sections) {
        Set<String> before = underTrains;
        underTrains = sections;
        // The section ahead first, as on the track.
        sections.forEach(this::updateCircuit);
        before.forEach(this::updateCircuit);
    }

    void setObstructed(String section, boolean isObstructed) {
        mark(obstructed, section, isObstructed);
    }

    void setBroken(String section, boolean isBroken) {
        mark(broken, section, isBroken);
    }

    /** What the track circuit gives. */
    Occupancy circuit(String section) {
        return circuits.get(section);
    }

    private void mark(Set<String> marked, String section, boolean isMarked) {
        if (isMarked ? marked.add(section) : marked.remove(section)) {
            updateCircuit(section);
        }
    }

    private void updateCircuit(String section) {
        Occupancy state =
                underTrains.contains(section) || obstructed.contains(section) ? Occupancy.OCCUPIED : Occupancy.FREE;
        state = broken.contains(section) ? Occupancy.UNKNOWN : state;
        if (circuits.put(section, state) != state) {
            terminals.setContact(ElementKind.SECTION, section, PinRole.FREE, state == Occupancy.FREE);
            terminals.setContact(ElementKind.SECTION, section, PinRole.OCCUPIED, state == Occupancy.OCCUPIED);
        }
    }
}
