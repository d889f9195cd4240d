package org.railbench.proof.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.internal.Core;
import org.railbench.interlocking.internal.CoupledPoints;
import org.railbench.interlocking.internal.Locks;
import org.railbench.proof.physics.Breach;
import org.railbench.proof.physics.Railway;
import org.railbench.proof.physics.Train;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;

/** The interlocking's own core, joined to the physical railway. */
final class Situation {
    private static final Duration NOW = Duration.ofMillis(Snapshots.NOW);
    private static final int MOST_STEPS_TO_SETTLE = 100;

    private final Core core;
    private final Railway railway;
    private final Snapshots snapshots;
    private final List<Command> opening;
    private final CoupledPoints coupled;

    Situation(Station station, Cell cell) {
        core = new Core(station);
        coupled = new CoupledPoints(station.infrastructure().couplings());
        railway = new Railway(station.infrastructure(), station.timers());
        snapshots = new Snapshots(state -> {
            core.transfer(state);
            railway.transfer(state);
        });
        opening = cell.allows(Cell.Extra.EVERY_COMMAND)
                ? List.of()
                : linesOf(cell).stream()
                        .<Command>map(line -> new Command.Consent(line, true))
                        .toList();
        settle(List.of());
        settle(opening);
    }

    static List<String> linesOf(Cell cell) {
        return cell.routes().stream()
                .filter(route -> route.toKind() == ElementKind.LINE)
                .map(Route::to)
                .distinct()
                .toList();
    }

    /** The commands that were given before the first state. */
    List<Command> opening() {
        return opening;
    }

    Core core() {
        return core;
    }

    Railway railway() {
        return railway;
    }

    String save() {
        return snapshots.save();
    }

    /** Returns the timers that can run out next. */
    List<Snapshots.Timer> restore(String key) {
        snapshots.restore(key, null);
        railway.survey();
        return snapshots.nextTimers();
    }

    /** Goes to the state that follows, and returns what has gone wrong on the way. */
    Optional<Breach> apply(String key, Move move) {
        snapshots.restore(key, move instanceof Move.Expire expire ? expire.timer() : null);
        List<Command> commands = List.of();
        if (move instanceof Move.Operate operate) {
            commands = List.of(operate.command());
        } else if (move instanceof Move.Place place) {
            railway.trains().place(place.signal());
        } else if (move instanceof Move.OfTrain motion) {
            moveTrain(motion.motion(), railway.trains().all().get(motion.train()));
        } else if (move instanceof Move.Fail fail) {
            railway.setUnknownSection(fail.section());
        } else if (move instanceof Move.SetByHand hand) {
            movedBy(hand)
                    .forEach(member ->
                            railway.machines().setByHand(railway.tracks().point(member.point()), member.position()));
            commands = reportOf(hand).stream().toList();
        }
        railway.machines().runUntil(Snapshots.NOW);
        settle(commands);
        return railway.breach();
    }

    /** Coupled hand points are on one lever. */
    List<PointSetting> movedBy(Move.SetByHand hand) {
        return coupled
                .implied(new PointSetting(
                        railway.tracks().points().get(hand.point()).name(), hand.position()))
                .stream()
                .filter(member -> railway.tracks()
                                .points()
                                .get(railway.tracks().point(member.point()))
                                .drive()
                        == TrackElement.Drive.MANUAL)
                .toList();
    }

    /** The steps that do the same in a scenario. */
    List<Action> stepsOf(Move.SetByHand hand) {
        List<Action> steps = new ArrayList<>();
        movedBy(hand)
                .forEach(member -> steps.add(new Action.Stage(
                        Deed.CRANK, member.point(), member.position().toString())));
        reportOf(hand).ifPresent(report -> steps.add(new Action.Operate(report)));
        return steps;
    }

    /** The interlocking learns how a hand point without contacts lies from the operator. */
    private Optional<Command> reportOf(Move.SetByHand hand) {
        return railway.machines().isDetected(hand.point())
                ? Optional.empty()
                : Optional.of(new Command.ThrowPoint(
                        railway.tracks().points().get(hand.point()).name(), hand.position()));
    }

    private void moveTrain(Move.Motion motion, Train train) {
        switch (motion) {
            case ADVANCE -> railway.trains().advance(train);
            case DROP_TAIL -> railway.trains().dropTail(train);
            case REVERSE -> railway.trains().reverse(train);
            case LEAVE -> railway.trains().remove(train);
        }
    }

    /** Passes readings and outputs back and forth until neither side has anything more to say. */
    private void settle(List<Command> commands) {
        Optional<Step> step = core.step(NOW, railway.takeReadings(), commands);
        for (int steps = 0; step.isPresent(); steps++) {
            if (steps == MOST_STEPS_TO_SETTLE) {
                throw new IllegalStateException(
                        "The interlocking does not come to rest: " + step.get().events());
            }
            step.get().outputs().forEach(output -> railway.obey(output, Snapshots.NOW));
            step = core.step(NOW, railway.takeReadings(), List.of());
        }
        railway.survey();
    }

    /** Something ahead of a proceed aspect or a running train that the interlocking would give to another route. */
    Optional<String> unprotected() {
        Locks locks = core.parts().locks();
        BitSet sections = railway.claimedSections();
        for (int section = sections.nextSetBit(0); section >= 0; section = sections.nextSetBit(section + 1)) {
            String name = railway.tracks().sections().get(section);
            if (locks.holderOf(name).isEmpty()) {
                return Optional.of("section " + name);
            }
        }
        BitSet points = railway.claimedPoints();
        for (int point = points.nextSetBit(0); point >= 0; point = points.nextSetBit(point + 1)) {
            String name = railway.tracks().points().get(point).name();
            if (!railway.isUnderTrain(point) && !locks.isLocked(name)) {
                return Optional.of("point " + name);
            }
        }
        return Optional.empty();
    }
}
