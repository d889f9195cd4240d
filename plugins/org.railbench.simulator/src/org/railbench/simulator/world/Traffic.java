package org.railbench.simulator.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Signal;
import org.railbench.simulator.modules.Terminals;

/** Moves the trains. They obey the signals, go where the points really lie, and have accidents if that is wrong. */
final class Traffic {
    private final Map<String, Train> trains = new LinkedHashMap<>();
    private final Terminals terminals;
    private final Equipment equipment;
    private final List<String> accidents = new ArrayList<>();
    private long journeys;

    Traffic(Terminals terminals, Equipment equipment) {
        this.terminals = terminals;
        this.equipment = equipment;
    }

    Map<String, Train> trains() {
        return trains;
    }

    List<String> accidents() {
        return accidents;
    }

    long journeys() {
        return journeys;
    }

    void run(double seconds, List<Piece> moved) {
        for (Train train : List.copyOf(trains.values())) {
            for (Leg leg : train.legs()) {
                if (moved.contains(leg.piece())) {
                    crash(train, "had " + leg.piece() + " move under it");
                }
            }
            if (train.isDriven() && trains.containsKey(train.name())) {
                drive(train, seconds * Train.METRES_PER_SECOND);
            }
        }
        updateCircuits();
    }

    void updateCircuits() {
        Set<String> sections = new LinkedHashSet<>();
        trains.values()
                .forEach(train ->
                        train.legs().forEach(leg -> sections.add(leg.piece().section())));
        equipment.setTrainsOn(sections);
    }

    /** Whether it waits at a signal or a buffer. */
    boolean isHeld(Train train) {
        List<Signal> signals = train.front().signals(train.isShunting());
        return train.isAtEndOfLeg()
                && (train.front().endsAtBuffer()
                        || !signals.isEmpty() && permission(signals).isEmpty());
    }

    private void drive(Train train, double metres) {
        boolean wasHeld = isHeld(train);
        double left = train.roll(metres);
        while (left > 0 && !isHeld(train) && train.isDriven()) {
            if (train.front().leavesStation()) {
                trains.remove(train.name());
                journeys++;
                return;
            }
            passJoint(train);
            left = train.roll(left);
        }
        if (!wasHeld && isHeld(train)) {
            journeys++;
            coupleUp(train);
        }
    }

    private void passJoint(Train train) {
        Leg front = train.front();
        permission(front.signals(train.isShunting())).ifPresent(aspect -> train.setShunting(!aspect.admitsTrain()));
        Optional<Leg> next = front.next();
        if (next.isEmpty()) {
            crash(train, "ran into " + front.nextPiece() + ", which lay against it");
            return;
        }
        String section = next.get().piece().section();
        if (!section.equals(front.piece().section()) && !train.isShunting()) {
            trainsIn(section)
                    .filter(other -> other != train)
                    .findFirst()
                    .ifPresent(other -> crash(train, "ran into train " + other.name() + " in section " + section));
        }
        equipment
                .openCrossingOn(section)
                .ifPresent(crossing -> crash(train, "ran onto level crossing " + crossing + " while it was open"));
        train.enter(next.get());
    }

    /** A shunting move takes up the vehicles that stand in the section where it ends. */
    private void coupleUp(Train train) {
        if (train.isShunting()) {
            String section = train.front().piece().section();
            trainsIn(section)
                    .filter(other -> other != train
                            && section.equals(other.front().piece().section()))
                    .toList()
                    .forEach(other -> trains.remove(other.name()));
        }
    }

    Stream<Train> trainsIn(String section) {
        return trains.values().stream()
                .filter(train -> train.legs().stream()
                        .anyMatch(leg -> leg.piece().section().equals(section)));
    }

    private Optional<Aspect> permission(List<Signal> signals) {
        for (Signal signal : signals) {
            Aspect aspect = terminals.shown(signal.name());
            if (aspect.admitsTrain() || aspect == Aspect.SHUNTING_ALLOWED || aspect == Aspect.CALLING_ON) {
                return Optional.of(aspect);
            }
        }
        return Optional.empty();
    }

    private void crash(Train train, String how) {
        String accident = "train " + train.name() + " " + how;
        if (!accidents.contains(accident)) {
            accidents.add(accident);
        }
        train.setDriven(false);
    }
}
