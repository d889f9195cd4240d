package org.railbench.ui.monitor.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.plan.Key;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.scenario.Observable;
import org.railbench.simulator.scenario.Scenario;
import org.railbench.ui.monitor.connect.ScenarioEntry;

/** Writes a scenario for any station: a few trains, which run through it one after another on the table's routes. */
public final class Demonstration {

    private static final int TRAINS = 4;
    private static final int FIRST_NUMBER = 101;
    private static final int MOST_ROUTES = 6;

    private final Station station;
    private final Map<String, List<Route>> onward;
    private final List<Scenario.Line> lines = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();

    private Demonstration(Station station) {
        this.station = station;
        Set<String> handWorked = station.infrastructure().elements().stream()
                .filter(element -> element.drive() == TrackElement.Drive.MANUAL)
                .map(TrackElement::name)
                .collect(Collectors.toSet());
        onward = station.routes().stream()
                .filter(route -> route.kind() == RouteKind.TRAIN)
                .filter(route ->
                        route.allPoints().stream().map(PointSetting::point).noneMatch(handWorked::contains))
                .collect(Collectors.groupingBy(Route::from));
    }

    /** Empty if no train route starts at an entry signal. */
    public static Optional<ScenarioEntry> of(Station station) {
        return new Demonstration(station).write();
    }

    private Optional<ScenarioEntry> write() {
        List<Signal> entries = station.infrastructure().signals().stream()
                .filter(signal -> signal.type() == SignalType.ENTRY && onward.containsKey(signal.name()))
                .toList();
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        for (int train = 0; train < TRAINS; train++) {
            Signal entry = entries.get(train % entries.size());
            journey(String.valueOf(FIRST_NUMBER + train), entry, wayFrom(entry, train + train / entries.size()));
        }
        return Optional.of(new ScenarioEntry(new Scenario("Demonstration", station, lines), "built in", steps));
    }

    /** Each variant takes another route into the station, and then the first that leads to a line. */
    private List<Route> wayFrom(Signal entry, int variant) {
        List<Route> first = onward.get(entry.name());
        List<Route> way = new ArrayList<>(List.of(first.get(variant % first.size())));
        while (way.size() < MOST_ROUTES) {
            Route last = way.get(way.size() - 1);
            Optional<Route> next = onward.getOrDefault(last.to(), List.of()).stream()
                    .filter(route -> route.continues(last) && !way.contains(route))
                    .min(Comparator.comparing(route -> route.toKind() != ElementKind.LINE));
            if (next.isEmpty()) {
                break;
            }
            way.add(next.get());
        }
        return way;
    }

    private void journey(String train, Signal entry, List<Route> way) {
        Route last = way.get(way.size() - 1);
        boolean leaves = last.toKind() == ElementKind.LINE;
        add(new Action.Stage(Deed.PLACE, train, entry.name()), "train " + train + " at " + entry.name());
        station.infrastructure().elements().stream()
                .filter(element -> Key.of(element).equals(Key.of(entry.at())))
                .flatMap(element -> element.section().stream())
                .forEach(section -> give(
                        new Command.TrainNumber(section, Optional.of(train)), "number " + section + " as " + train));
        // Driven from the start, it will also obey an operator who takes over.
        add(new Action.Stage(Deed.DRIVE, train, ""), "drive " + train);
        if (leaves) {
            give(new Command.Consent(last.to(), true), "take consent " + last.to());
        }
        way.forEach(route -> give(new Command.RequestRoute(route.id()), "request " + route.id()));

        if (leaves) {
            await(Observable.TRAIN, train, "gone", "train " + train + " is gone");
        } else {
            await(Observable.TRAIN_PLACE, train, last.to(), "train " + train + " at " + last.to());
        }
        await(Observable.ROUTE, last.id(), "idle", "route " + last.id() + " is idle");
        if (leaves) {
            await(Observable.SECTION, last.to(), "free", "section " + last.to() + " is free");
            give(new Command.Consent(last.to(), false), "give consent " + last.to());
        } else {
            add(new Action.Stage(Deed.REMOVE, train, ""), "remove " + train);
        }
    }

    private void give(Command command, String text) {
        add(new Action.Operate(command), text);
    }

    private void await(Observable observable, String subject, String state, String text) {
        add(new Action.Expect(observable, subject, state, true), "wait until " + text);
    }

    private void add(Action action, String text) {
        lines.add(new Scenario.Line(action, 0, 0));
        steps.add(text);
    }
}
