package org.railbench.simulator.world;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;

/** Judges what the signals show by the layout and the state of the world alone, never by the interlocking table. */
public final class SafetyWatch {
    /** The track that a signal offers, or that a moving train is committed to. */
    private record Way(List<Leg> legs, Optional<Piece> blockedBy) {}

    /** A signal that shows proceed, or a train that runs, which has no aspect. */
    private record Claimant(String name, Leg start, Way way, Optional<Aspect> aspect) {}

    private final World world;
    private final OptionalInt lineSpeed;
    private final Duration grace;
    private Map<String, Duration> wrongSince = Map.of();
    private List<Leg> locked = List.of();

    /** @param grace how long a signal may take to answer a change in the field */
    public SafetyWatch(Station station, World world, Duration grace) {
        this.world = world;
        this.lineSpeed = station.infrastructure().speed();
        this.grace = grace;
    }

    /** Returns an accident, or something that has been wrong for longer than the grace. */
    public Optional<String> judge(Duration now) {
        List<String> wrong = new ArrayList<>();
        Map<String, String> claims = new HashMap<>();
        // The machines ran before the interlocking's step, so what counts is what was locked then.
        Optional<String> moved = movedUnderLock();
        locked = new ArrayList<>();
        for (Claimant claimant : claimants(Train::isDriven)) {
            claimant.aspect()
                    .ifPresentOrElse(
                            aspect -> judgeOffer(aspect, claimant.start(), claimant.way())
                                    .forEach(fault ->
                                            wrong.add(claimant.name() + " shows " + aspect + ", but " + fault)),
                            () -> claimant.way()
                                    .blockedBy()
                                    .ifPresent(piece -> wrong.add(piece + " lies against " + claimant.name())));
            claim(claimant, claims, wrong);
            locked.addAll(claimant.way().legs());
        }
        Map<String, Duration> before = wrongSince;
        wrongSince = new LinkedHashMap<>();
        wrong.forEach(fault -> wrongSince.put(fault, before.getOrDefault(fault, now)));
        return world.accidents().stream()
                .findFirst()
                .or(() -> moved)
                .or(() -> wrong.stream()
                        .filter(fault -> now.minus(wrongSince.get(fault)).compareTo(grace) >= 0)
                        .findFirst());
    }

    /** Why the signal should not show what it shows; empty if it may. */
    public List<String> faultsOf(String name) {
        Signal signal = world.trackwork().signal(name);
        Aspect aspect = world.shown(name);
        if (signal.type() == SignalType.DISTANT) {
            return judgeAnnouncement(
                            aspect, signal.announces().map(world::shown).orElse(Aspect.STOP))
                    .stream()
                    .toList();
        }
        if (!aspect.admitsTrain() && aspect != Aspect.SHUNTING_ALLOWED) {
            return List.of();
        }
        Leg approach = world.trackwork().approachOf(signal);
        Way way = follow(approach, !aspect.admitsTrain());
        List<String> faults = judgeOffer(aspect, approach, way);
        Map<String, String> claims = new HashMap<>();
        claimants(train -> true).stream()
                .filter(other -> !other.name().equals("signal " + name))
                .forEach(other -> claim(other, claims, new ArrayList<>()));
        claim(new Claimant("signal " + name, approach, way, Optional.of(aspect)), claims, faults);
        return faults;
    }

    private List<Claimant> claimants(Predicate<Train> counts) {
        List<Claimant> claimants = new ArrayList<>();
        for (Signal signal : world.trackwork().signals()) {
            Aspect aspect = signal.type() == SignalType.DISTANT ? Aspect.STOP : world.shown(signal.name());
            if (aspect.admitsTrain() || aspect == Aspect.SHUNTING_ALLOWED) {
                Leg approach = world.trackwork().approachOf(signal);
                claimants.add(new Claimant(
                        "signal " + signal.name(),
                        approach,
                        follow(approach, !aspect.admitsTrain()),
                        Optional.of(aspect)));
            }
        }
        for (Train train : world.traffic().trains().values()) {
            if (counts.test(train) && train.front().signals(train.isShunting()).isEmpty()) {
                claimants.add(new Claimant(
                        "train " + train.name(),
                        train.front(),
                        follow(train.front(), train.isShunting()),
                        Optional.empty()));
            }
        }
        return claimants;
    }

    private Optional<String> movedUnderLock() {
        return locked.stream()
                .map(Leg::piece)
                .filter(world.lastMoved()::contains)
                .findFirst()
                .map(piece -> piece + " moved in a route");
    }

    private Way follow(Leg start, boolean shunting) {
        List<Leg> legs = new ArrayList<>();
        Leg leg = start;
        while (!leg.leavesStation()
                && !leg.endsAtBuffer()
                && legs.size() < world.trackwork().size()) {
            Optional<Leg> next = leg.next();
            if (next.isEmpty()) {
                return new Way(legs, Optional.of(leg.nextPiece()));
            }
            leg = next.get();
            legs.add(leg);
            if (!leg.signals(shunting).isEmpty()) {
                break;
            }
        }
        return new Way(legs, Optional.empty());
    }

    private List<String> judgeOffer(Aspect aspect, Leg approach, Way way) {
        List<String> faults = new ArrayList<>();
        way.blockedBy().ifPresent(piece -> faults.add(piece + " lies against it"));
        List<String> sections = sectionsEntered(approach, way);
        for (String section : sections) {
            Occupancy circuit = world.equipment().circuit(section);
            boolean shuntsOntoVehicles = !aspect.admitsTrain()
                    && circuit == Occupancy.OCCUPIED
                    && section.equals(sections.get(sections.size() - 1));
            if (circuit != Occupancy.FREE && !shuntsOntoVehicles) {
                faults.add("section " + section + " is " + circuit);
            }
            world.equipment()
                    .openCrossingOn(section)
                    .ifPresent(crossing -> faults.add("level crossing " + crossing + " is open"));
        }
        if (aspect.admitsTrain() && !way.legs().isEmpty()) {
            judgeSpeed(aspect, way, faults);
        }
        return faults;
    }

    private void judgeSpeed(Aspect aspect, Way way, List<String> faults) {
        for (Leg leg : way.legs()) {
            int allowed = leg.piece().element().divergingSpeed().orElse(Integer.MAX_VALUE);
            if (leg.isDiverging()
                    && allowed < lineSpeed.orElse(Integer.MAX_VALUE)
                    && (!aspect.limitsSpeed() || allowed < Aspect.LIMITED_KMH)) {
                faults.add(leg.piece() + " allows " + allowed + " km/h");
            }
        }
        Leg last = way.legs().get(way.legs().size() - 1);
        Aspect next = last.signals(false).stream()
                .filter(signal -> signal.type().isMain())
                .findFirst()
                .map(signal -> world.shown(signal.name()))
                .orElse(last.leavesStation() ? Aspect.CLEAR : Aspect.STOP);
        judgeAnnouncement(aspect, next).ifPresent(faults::add);
    }

    private static Optional<String> judgeAnnouncement(Aspect aspect, Aspect next) {
        boolean cautious = aspect == Aspect.CAUTION || aspect == Aspect.FORTY_AND_CAUTION;
        boolean promisesLineSpeed = aspect == Aspect.CLEAR || aspect == Aspect.FORTY_AND_CLEAR;
        return Optional.of("what follows is " + next)
                .filter(fault -> aspect.admitsTrain() && !cautious && !next.admitsTrain()
                        || promisesLineSpeed && next.limitsSpeed());
    }

    private static void claim(Claimant claimant, Map<String, String> claims, List<String> wrong) {
        for (String section : sectionsEntered(claimant.start(), claimant.way())) {
            String rival = claims.put(section, claimant.name());
            if (rival != null && !rival.equals(claimant.name())) {
                wrong.add("section " + section + " is in the way of both " + rival + " and " + claimant.name());
            }
        }
    }

    private static List<String> sectionsEntered(Leg start, Way way) {
        return way.legs().stream()
                .map(leg -> leg.piece().section())
                .dropWhile(start.piece().section()::equals)
                .distinct()
                .toList();
    }
}
