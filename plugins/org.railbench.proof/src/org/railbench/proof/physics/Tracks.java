package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.model.diagnostics.Wording;

/** A layout as trains meet it. It is built from the infrastructure, and knows nothing of routes. */
public final class Tracks {
    private final Infrastructure infrastructure;
    private final List<TrackElement> points;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<ElementEnd, List<Leg>> byEntry = new HashMap<>();
    private final Map<ElementEnd, List<Leg>> byExit = new HashMap<>();
    private final Map<String, Integer> signalNumbers = new HashMap<>();
    private final Leg[] approaches;

    public Tracks(Infrastructure infrastructure) {
        this.infrastructure = infrastructure;
        points = infrastructure.elements().stream()
                .filter(element -> element.drive() != TrackElement.Drive.NONE)
                .toList();
        infrastructure.elements().forEach(this::addLegs);
        for (Link link : infrastructure.links()) {
            join(link.first(), link.second());
            join(link.second(), link.first());
        }
        approaches = new Leg[signals().size()];
        for (Signal signal : signals()) {
            int number = signalNumbers.size();
            signalNumbers.put(signal.name(), number);
            if (signal.type() != SignalType.DISTANT) {
                byExit.get(signal.at())
                        .forEach(leg -> leg.addSignal(number, signal.type().isMain()));
                approaches[number] = byExit.get(signal.at()).get(0);
            }
        }
    }

    private void addLegs(TrackElement element) {
        int section = element.section().map(sections()::indexOf).orElse(Leg.NONE);
        for (List<TrackPort> way : waysThrough(element.kind())) {
            for (int from = 0; from < 2; from++) {
                Leg leg = new Leg(
                        legs.size(), element, way.get(from), way.get(1 - from), section, points.indexOf(element));
                legs.add(leg);
                byEntry.computeIfAbsent(end(element, leg.entry()), unused -> new ArrayList<>())
                        .add(leg);
                byExit.computeIfAbsent(end(element, leg.exit()), unused -> new ArrayList<>())
                        .add(leg);
                if (leg.leavesStation()) {
                    leg.setOnward(List.of());
                }
            }
        }
    }

    private static List<List<TrackPort>> waysThrough(ElementKind kind) {
        List<TrackPort> first = List.of(TrackPort.A1, TrackPort.B1);
        List<TrackPort> second = List.of(TrackPort.A2, TrackPort.B2);
        return switch (kind) {
            case POINT ->
                List.of(List.of(TrackPort.TIP, TrackPort.STRAIGHT), List.of(TrackPort.TIP, TrackPort.DIVERGING));
            case CROSSING -> List.of(first, second);
            case SLIP ->
                List.of(first, second, List.of(TrackPort.A1, TrackPort.B2), List.of(TrackPort.A2, TrackPort.B1));
            default -> List.of(List.of(TrackPort.A, TrackPort.B));
        };
    }

    private static ElementEnd end(TrackElement element, TrackPort port) {
        return new ElementEnd(element.kind(), element.name(), port);
    }

    private void join(ElementEnd from, ElementEnd to) {
        for (Leg leg : byExit.get(from)) {
            if (to.kind() == ElementKind.BUFFER) {
                leg.endAt(to.element());
            } else {
                leg.setOnward(byEntry.get(to));
            }
        }
    }

    static String describe(TrackElement element) {
        return Wording.word(element.kind()) + " " + element.name();
    }

    public Infrastructure infrastructure() {
        return infrastructure;
    }

    public List<String> sections() {
        return infrastructure.sections();
    }

    /** Points, slips and derailers. */
    public List<TrackElement> points() {
        return points;
    }

    public List<Signal> signals() {
        return infrastructure.signals();
    }

    public int signal(String name) {
        return signalNumbers.get(name);
    }

    public int point(String name) {
        for (int point = 0; ; point++) {
            if (points.get(point).name().equals(name)) {
                return point;
            }
        }
    }

    List<Leg> legsFromLines() {
        return legs.stream()
                .filter(leg -> leg.element().kind() == ElementKind.LINE && !leg.leavesStation())
                .toList();
    }

    Leg leg(int number) {
        return legs.get(number);
    }

    /** Where a train stands before the signal; null for a distant signal. */
    Leg approachOf(int signal) {
        return approaches[signal];
    }

    /** Each leg is made together with its reverse. */
    Leg reversed(Leg leg) {
        return legs.get(leg.number() ^ 1);
    }
}
