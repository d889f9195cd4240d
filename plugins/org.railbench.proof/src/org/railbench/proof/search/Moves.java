package org.railbench.proof.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.internal.Sections;
import org.railbench.proof.physics.Railway;
import org.railbench.proof.physics.Tracks;
import org.railbench.proof.physics.Train;
import org.railbench.proof.physics.Trains;

/** Lists all that can happen next in a cell. */
final class Moves {
    private static final int MOST_TRAINS = 2;

    private final Cell cell;
    private final Situation situation;
    private final Railway railway;
    private final List<Integer> starts;
    private final List<Integer> places;
    private final List<String> closable;

    Moves(Cell cell, Situation situation) {
        this.cell = cell;
        this.situation = situation;
        railway = situation.railway();
        Tracks tracks = railway.tracks();
        starts = cell.routes().stream()
                .map(route -> tracks.signal(route.from()))
                .distinct()
                .toList();
        places = !cell.allows(Cell.Extra.TRAINS_ANYWHERE)
                ? starts
                : IntStream.range(0, tracks.signals().size())
                        .filter(signal -> tracks.signals().get(signal).type() != SignalType.DISTANT)
                        .boxed()
                        .toList();
        closable = !cell.allows(Cell.Extra.CLOSURES)
                ? List.of()
                : cell.routes().stream()
                        .flatMap(route -> route.sections().stream())
                        .distinct()
                        .toList();
    }

    /** Restores that state. The order decides between counterexamples of equal length: trains come before faults. */
    List<Move> from(String key) {
        List<Snapshots.Timer> timers = situation.restore(key);
        List<Move> moves = new ArrayList<>();
        addTrainMoves(moves);
        timers.forEach(timer -> moves.add(new Move.Expire(timer)));
        cell.routes().forEach(route -> addRouteCommands(route.id(), moves));
        addPointMoves(moves);
        if (cell.allows(Cell.Extra.EVERY_COMMAND)) {
            addOtherCommands(moves);
        }
        if (railway.lineside().unknownSection() >= 0) {
            moves.add(new Move.Fail(-1));
        } else {
            cell.failing()
                    .forEach(section ->
                            moves.add(new Move.Fail(railway.tracks().sections().indexOf(section))));
        }
        return moves;
    }

    private void addTrainMoves(List<Move> moves) {
        Trains trains = railway.trains();
        if (trains.all().size() < MOST_TRAINS) {
            places.stream().filter(railway::hasRoomAt).forEach(signal -> moves.add(new Move.Place(signal)));
        }
        for (int number = 0; number < trains.all().size(); number++) {
            Train train = trains.all().get(number);
            if (trains.canAdvance(train)
                    && (cell.allows(Cell.Extra.LONG_TRAINS)
                            || train.length() < 2
                            || !trains.wouldEnterSection(train))) {
                moves.add(new Move.OfTrain(Move.Motion.ADVANCE, number));
            }
            if (train.length() > 1) {
                moves.add(new Move.OfTrain(Move.Motion.DROP_TAIL, number));
            }
            if (trains.hasArrived(train)) {
                moves.add(new Move.OfTrain(Move.Motion.LEAVE, number));
                if (!Collections.disjoint(trains.signalsBehind(train), starts)) {
                    moves.add(new Move.OfTrain(Move.Motion.REVERSE, number));
                }
            }
        }
    }

    private void addRouteCommands(String id, List<Move> moves) {
        RouteState state = situation.core().routes().stateOf(id);
        boolean wanted =
                state == RouteState.IDLE || state == RouteState.DROPPED || cell.allows(Cell.Extra.EVERY_COMMAND);
        if (wanted && !situation.core().routes().queued().contains(id)) {
            moves.add(new Move.Operate(new Command.RequestRoute(id)));
        }
        if (state != RouteState.IDLE) {
            moves.add(new Move.Operate(new Command.CancelRoute(id)));
        }
    }

    private void addPointMoves(List<Move> moves) {
        List<TrackElement> points = railway.tracks().points();
        for (int point = 0; point < points.size(); point++) {
            TrackElement element = points.get(point);
            PointPosition one = element.kind() == ElementKind.DERAILER ? PointPosition.ON : PointPosition.STRAIGHT;
            for (PointPosition position : List.of(one, one.opposite())) {
                if (element.drive() == TrackElement.Drive.MANUAL
                        && situation.movedBy(new Move.SetByHand(point, position)).stream()
                                .allMatch(this::isFreeToSetByHand)) {
                    moves.add(new Move.SetByHand(point, position));
                } else if (element.drive() == TrackElement.Drive.POWERED
                        && cell.thrown().contains(element.name())) {
                    moves.add(new Move.Operate(new Command.ThrowPoint(element.name(), position)));
                }
            }
        }
    }

    /** Nothing but the staff's discipline or a key lock keeps a hand point still, so that is assumed. */
    private boolean isFreeToSetByHand(PointSetting setting) {
        return !railway.isUnderTrain(railway.tracks().point(setting.point()))
                && !situation.core().parts().locks().isLocked(setting.point());
    }

    private void addOtherCommands(List<Move> moves) {
        for (String line : Situation.linesOf(cell)) {
            moves.add(new Move.Operate(
                    new Command.Consent(line, !railway.lineside().hasConsent(line))));
        }
        if (!situation.core().routes().queued().isEmpty()) {
            moves.add(new Move.Operate(new Command.ClearQueue()));
        }
        Sections sections = situation.core().parts().sections();
        closable.stream()
                .filter(section -> sections.state(section, Optional.empty()).closed())
                .findFirst()
                .ifPresentOrElse(
                        closed -> moves.add(new Move.Operate(new Command.Closure(closed, false))),
                        () -> closable.forEach(
                                section -> moves.add(new Move.Operate(new Command.Closure(section, true)))));
    }
}
