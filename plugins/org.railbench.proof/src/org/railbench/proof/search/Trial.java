package org.railbench.proof.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.internal.CoupledPoints;
import org.railbench.proof.physics.Railway;
import org.railbench.proof.physics.Train;
import org.railbench.proof.physics.Trains;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.scenario.Observable;

/** Sends one train along a route, so that a station where nothing can happen does not pass as safe. */
public final class Trial {
    private final Route route;
    private final Situation situation;
    private final Railway railway;
    private final List<Action> steps = new ArrayList<>();

    /** Why the route cannot be used, and scenario steps that fail for that reason. */
    public record Failure(String reason, List<Action> steps) {}

    private Trial(Station station, Route route) {
        this.route = route;
        situation = new Situation(station, new Cell(List.of(route), List.of(), List.of(), Set.of()));
        railway = situation.railway();
    }

    /** For a route whose search has found no violation. */
    public static Optional<Failure> run(Station station, Route route) {
        Trial trial = new Trial(station, route);
        return trial.set()
                .or(trial::travel)
                .or(trial::release)
                .map(reason -> new Failure("route " + route.id() + " cannot be " + reason, trial.steps));
    }

    private Optional<String> set() {
        situation.opening().forEach(command -> steps.add(new Action.Operate(command)));
        Infrastructure infrastructure = railway.tracks().infrastructure();
        CoupledPoints coupled = new CoupledPoints(infrastructure.couplings());
        route.allPoints().stream()
                .flatMap(setting -> coupled.implied(setting).stream())
                .forEach(this::setIfManual);

        Command request = new Command.RequestRoute(route.id());
        apply(new Move.Operate(request));
        letTimersEnd();

        steps.add(new Action.Operate(request));
        steps.add(new Action.Expect(Observable.ROUTE, route.id(), RouteState.CLEAR.toString(), true));
        return state() == RouteState.CLEAR ? Optional.empty() : Optional.of("set: " + whyWaiting());
    }

    private void setIfManual(PointSetting setting) {
        int point = railway.tracks().point(setting.point());
        if (railway.tracks().points().get(point).drive() == TrackElement.Drive.MANUAL) {
            Move.SetByHand move = new Move.SetByHand(point, setting.position());
            apply(move);
            steps.addAll(situation.stepsOf(move));
        }
    }

    private Optional<String> travel() {
        apply(new Move.Place(railway.tracks().signal(route.from())));
        steps.add(new Action.Stage(Deed.PLACE, "1", route.from()));
        steps.add(new Action.Stage(Deed.DRIVE, "1", ""));
        steps.add(
                route.toKind() == ElementKind.LINE
                        ? new Action.Expect(Observable.TRAIN, "1", "gone", true)
                        : new Action.Expect(Observable.TRAIN_PLACE, "1", route.to(), true));
        Trains trains = railway.trains();
        Train train = trains.all().get(0);
        if (!trains.canAdvance(train)) {
            return Optional.of("travelled: signal " + route.from() + " shows "
                    + railway.lineside().aspect(railway.tracks().signal(route.from())));
        }
        for (int moves = 0;
                trains.canAdvance(train)
                        && moves <= railway.tracks().infrastructure().elements().size();
                moves++) {
            apply(new Move.OfTrain(Move.Motion.ADVANCE, 0));
            if (train.length() > 1) {
                apply(new Move.OfTrain(Move.Motion.DROP_TAIL, 0));
            }
        }
        List<String> places = trains.placesOf(train);
        return trains.isAt(train, route.toKind(), route.to())
                ? Optional.empty()
                : Optional.of(
                        "travelled: its train comes to " + String.join(" and ", places) + ", not to " + route.to());
    }

    private Optional<String> release() {
        steps.add(new Action.Expect(Observable.ROUTE, route.id(), RouteState.IDLE.toString(), true));
        letTimersEnd();
        return state() == RouteState.IDLE
                ? Optional.empty()
                : Optional.of("released: it is still " + state() + " when its train has arrived");
    }

    private void letTimersEnd() {
        for (List<Snapshots.Timer> timers = running(); !timers.isEmpty(); timers = running()) {
            apply(new Move.Expire(timers.get(0)));
        }
    }

    private List<Snapshots.Timer> running() {
        return situation.restore(situation.save());
    }

    private void apply(Move move) {
        situation.apply(situation.save(), move);
    }

    private RouteState state() {
        return situation.core().routes().stateOf(route.id());
    }

    private String whyWaiting() {
        return situation.core().routes().whyWaiting(route.id()).orElse("it is " + state());
    }
}
