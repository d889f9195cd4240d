package org.railbench.proof.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.proof.physics.Breach;
import org.railbench.proof.physics.Railway;
import org.railbench.proof.physics.Train;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.scenario.Observable;

/** Retells a search's events as the steps of a scenario, whose trains have a length and a speed. */
final class Story {
    private static final Duration TIME_TO_ROLL_ON = Duration.ofSeconds(4);
    private static final Duration TIME_TO_CRASH = Duration.ofSeconds(60);

    private final Situation situation;
    private final Railway railway;
    private final List<Action> steps = new ArrayList<>();
    private final boolean waitsForTails;
    private int trainsPlaced;

    private Story(Station station, Cell cell, boolean waitsForTails) {
        this.waitsForTails = waitsForTails;
        situation = new Situation(station, cell);
        railway = situation.railway();
    }

    /** One telling for each way of reading the path: a simulated tail cannot leave a section unless the head runs on. */
    static List<List<Action>> of(Station station, Cell cell, List<Move> path, Breach breach) {
        return Stream.of(false, true)
                .map(waitsForTails -> new Story(station, cell, waitsForTails).tell(path, breach))
                .distinct()
                .toList();
    }

    private List<Action> tell(List<Move> path, Breach breach) {
        situation.opening().forEach(command -> steps.add(new Action.Operate(command)));
        Map<String, Integer> movingSince = new LinkedHashMap<>();
        for (Move move : path) {
            tell(move);
            for (int point = 0; point < railway.tracks().points().size(); point++) {
                String name = railway.tracks().points().get(point).name();
                if (railway.machines().position(point) == null) {
                    movingSince.putIfAbsent(name, steps.size());
                } else {
                    movingSince.remove(name);
                }
            }
        }
        // Blades that are still moving at the end are held in mid-stroke, since a simulated train may be slow to come.
        movingSince.entrySet().stream()
                .filter(point -> breach.kind() == Breach.Kind.ACCIDENT)
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(point -> steps.add(point.getValue(), new Action.Stage(Deed.STICK, point.getKey(), "")));
        conclude(breach);
        return steps;
    }

    private void tell(Move move) {
        String key = situation.save();
        List<Train> trains = railway.trains().all();
        if (move instanceof Move.OfTrain motion) {
            tellMotion(key, motion, trains.get(motion.train()));
            return;
        }
        int failed = railway.lineside().unknownSection();
        situation.apply(key, move);
        if (move instanceof Move.Operate operate) {
            steps.add(new Action.Operate(operate.command()));
        } else if (move instanceof Move.Expire expire) {
            steps.add(new Action.Wait(expire.timer().delay()));
        } else if (move instanceof Move.Place place) {
            String name = String.valueOf(++trainsPlaced);
            trains.get(trains.size() - 1).setName(name);
            steps.add(new Action.Stage(
                    Deed.PLACE,
                    name,
                    railway.tracks().signals().get(place.signal()).name()));
        } else if (move instanceof Move.Fail fail) {
            stage(failed < 0 ? Deed.BREAK : Deed.REPAIR_SECTION, section(Math.max(failed, fail.section())));
        } else if (move instanceof Move.SetByHand hand) {
            steps.addAll(situation.stepsOf(hand));
        }
    }

    private void tellMotion(String key, Move.OfTrain move, Train train) {
        int tail = train.tailSection();
        List<Integer> occupied = IntStream.range(0, railway.tracks().sections().size())
                .filter(railway.trains()::isOccupied)
                .boxed()
                .toList();
        boolean crashes = situation
                .apply(key, move)
                .filter(breach -> breach.kind() == Breach.Kind.ACCIDENT)
                .isPresent();
        switch (move.motion()) {
            case LEAVE -> stage(Deed.REMOVE, train.name());
            case REVERSE -> {
                stage(Deed.REVERSE, train.name());
                drive(train, arrival(train));
            }
            case DROP_TAIL -> {
                if (waitsForTails) {
                    drive(train, railway.trains().isOccupied(tail) ? rollOn() : becomes(tail, Occupancy.FREE));
                }
            }
            case ADVANCE -> {
                Action goal = occupied.contains(train.headSection())
                        ? arrival(train)
                        : becomes(train.headSection(), Occupancy.OCCUPIED);
                drive(train, crashes ? new Action.Wait(TIME_TO_CRASH) : goal);
            }
        }
    }

    private Action arrival(Train train) {
        return railway.trains().placesOf(train).stream()
                .findFirst()
                .<Action>map(place -> new Action.Expect(Observable.TRAIN_PLACE, train.name(), place, true))
                .orElse(rollOn());
    }

    private Action becomes(int section, Occupancy occupancy) {
        return section < 0 || section == railway.lineside().unknownSection()
                ? rollOn()
                : new Action.Expect(Observable.SECTION, section(section), occupancy.toString(), true);
    }

    /** For a move whose end cannot be seen. Every step lets some time pass, and the literal telling adds more. */
    private Action rollOn() {
        return new Action.Wait(waitsForTails ? TIME_TO_ROLL_ON : Duration.ZERO);
    }

    private void drive(Train train, Action until) {
        // A train that was halted in the step before simply runs on.
        if (steps.get(steps.size() - 1).equals(new Action.Stage(Deed.HALT, train.name(), ""))) {
            steps.remove(steps.size() - 1);
        } else {
            stage(Deed.DRIVE, train.name());
        }
        if (!until.equals(new Action.Wait(Duration.ZERO))) {
            steps.add(until);
        }
        stage(Deed.HALT, train.name());
    }

    private void conclude(Breach breach) {
        switch (breach.kind()) {
            case PROMISE -> steps.add(new Action.Expect(Observable.SIGNAL, breach.signal(), Observable.SAFE, false));
            case CONSENT -> {
                Signal signal = railway.tracks().signals().get(railway.tracks().signal(breach.signal()));
                steps.add(new Action.Expect(Observable.CONSENT, breach.line(), "away", false));
                steps.add(new Action.Expect(
                        Observable.SIGNAL,
                        signal.name(),
                        signal.type().restingAspect().toString(),
                        false));
            }
            case ACCIDENT -> {
                // The search counts a point anywhere in a train's section; the simulated train must still reach it.
                railway.trains().all().forEach(train -> stage(Deed.DRIVE, train.name()));
                steps.add(new Action.Wait(TIME_TO_CRASH));
            }
        }
    }

    private void stage(Deed deed, String subject) {
        steps.add(new Action.Stage(deed, subject, ""));
    }

    private String section(int number) {
        return railway.tracks().sections().get(number);
    }
}
