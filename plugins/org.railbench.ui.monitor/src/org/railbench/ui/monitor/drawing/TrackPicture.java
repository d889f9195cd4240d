package org.railbench.ui.monitor.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.railbench.commissioning.state.FieldState;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointState;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.SectionState;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Ink;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;

/** Draws track elements: their rails in the section's state, point positions, consent and train numbers. */
final class TrackPicture {

    /** How much is left out of the leg that a point does not lead to. */
    private static final double GAP = 1.5;

    /** The legs that a route runs over, each with whether a train runs inwards on it. */
    private record Way(RouteKind kind, Map<ElementEnd, Boolean> inwards) {}

    private final Plan plan;
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, Way> ways = new ConcurrentHashMap<>();
    private final Map<Key, Spot> numberPlaces = new HashMap<>();

    TrackPicture(Station station, Plan plan) {
        this.plan = plan;
        station.routes().forEach(route -> routes.putIfAbsent(route.id(), route));
        for (String section : station.infrastructure().sections()) {
            plan.withMembers(List.of(new Key(ElementKind.SECTION, section))).stream()
                    .max(Comparator.comparingDouble(symbol -> symbol.legs().stream()
                            .mapToDouble(leg -> new Rail(leg.rail().corners()).length())
                            .sum()))
                    .ifPresent(longest -> numberPlaces.put(longest.key(), middleOf(longest)));
        }
    }

    private static Spot middleOf(Symbol symbol) {
        List<Spot> rail = symbol.legs().get(0).rail().corners();
        return symbol.key().kind() == ElementKind.TRACK
                ? rail.get(0)
                : rail.get(0).midwayTo(rail.get(rail.size() - 1));
    }

    List<Mark> marksOf(Symbol symbol, FieldState state) {
        Optional<SectionState> section = plan.sectionOf(symbol.key()).map(state::section);
        List<Mark> marks = new ArrayList<>();
        for (Symbol.Leg leg : symbol.legs()) {
            for (Shape.Stroke piece : leg.pieces()) {
                boolean cutOff = piece == leg.pieces().get(0) && isCutOff(leg, state);
                Rail rail = new Rail(cutOff ? new Rail(piece.corners()).shortenedBy(GAP) : piece.corners());
                marks.addAll(section.map(known -> rail(leg.end(), rail, known))
                        .orElseGet(() -> TrackLook.FREE.along(rail.corners())));
            }
        }
        marks.addAll(signs(symbol, state));
        section.flatMap(SectionState::trainNumber)
                .filter(number -> numberPlaces.containsKey(symbol.key()))
                .ifPresent(number -> marks.add(new Mark.Words(
                        Hue.WHITE, Mark.Backing.PLATE, numberPlaces.get(symbol.key()), Shape.Text.SIZE, number)));
        return marks;
    }

    private static boolean isCutOff(Symbol.Leg leg, FieldState state) {
        TrackPort port = leg.end().port();
        PointPosition needed = port == TrackPort.STRAIGHT ? PointPosition.STRAIGHT : PointPosition.DIVERGING;
        return (port == TrackPort.STRAIGHT || port == TrackPort.DIVERGING)
                && !state.point(leg.end().element()).position().equals(Optional.of(needed));
    }

    private List<Mark> rail(ElementEnd end, Rail rail, SectionState section) {
        if (section.occupancy() != Occupancy.FREE) {
            TrackLook look = section.occupancy() == Occupancy.OCCUPIED ? TrackLook.OCCUPIED : TrackLook.UNKNOWN;
            List<Mark> marks = new ArrayList<>(look.along(rail.corners()));
            marks.addAll(section.closed() ? TrackLook.crosses(rail.corners()) : List.of());
            return marks;
        }
        Optional<Way> way =
                section.route().map(this::wayOf).filter(found -> found.inwards().containsKey(end));
        if (way.isEmpty()) {
            return (section.closed() ? TrackLook.CLOSED : TrackLook.FREE).along(rail.corners());
        }
        TrackLook look = way.get().kind() == RouteKind.TRAIN ? TrackLook.TRAIN_ROUTE : TrackLook.SHUNT_ROUTE;
        return look.along(way.get().inwards().get(end) ? rail.reversed() : rail.corners());
    }

    private Way wayOf(String id) {
        return ways.computeIfAbsent(id, unused -> {
            Route route = routes.get(id);
            Map<ElementEnd, Boolean> inwards = new HashMap<>();
            // A path enters and leaves each element by turns.
            plan.pathOf(route).forEach(end -> inwards.put(end, inwards.size() % 2 == 0));
            // A wrong row locks sections that its train would never reach, and these must not look free of it.
            Set<Key> passed = inwards.keySet().stream().map(Key::of).collect(Collectors.toSet());
            route.sections().stream()
                    .map(plan::elementsOf)
                    .filter(members -> Collections.disjoint(members, passed))
                    .flatMap(members -> plan.withMembers(members).stream())
                    .forEach(symbol -> symbol.legs()
                            .forEach(leg ->
                                    inwards.put(leg.end(), leg == symbol.legs().get(0))));
            return new Way(route.kind(), inwards);
        });
    }

    private static List<Mark> signs(Symbol symbol, FieldState state) {
        String name = symbol.key().name();
        return switch (symbol.key().kind()) {
            case POINT, SLIP, DERAILER -> point(symbol, state.point(name));
            case LINE -> line(symbol, state.consent(name));
            default ->
                symbol.marks().stream()
                        .map(shape -> Marks.of(shape, shape.ink() == Ink.NAME ? Hue.LABEL : Hue.GREY))
                        .toList();
        };
    }

    private static List<Mark> point(Symbol symbol, PointState point) {
        Hue hue = point.position().isPresent() || point.moving() ? Hue.WHITE : Hue.VIOLET;
        List<Mark> marks = new ArrayList<>();
        for (Shape shape : symbol.marks()) {
            if (shape instanceof Shape.Text name) {
                Mark.Backing backing = point.locked() ? Mark.Backing.FRAME : Mark.Backing.GROUND;
                marks.add(new Mark.Words(
                        hue, backing, name.centre(), Shape.Text.SIZE * 0.9, name.text() + signOf(point)));
            } else if (shape instanceof Shape.Stroke parapet
                    && parapet.corners().size() > 2) {
                marks.add(Marks.of(parapet, Hue.GREY));
            } else if (shape instanceof Shape.Patch wedge && symbol.key().kind() == ElementKind.DERAILER) {
                marks.add(
                        new Mark.Polygon(hue, point.position().equals(Optional.of(PointPosition.ON)), wedge.corners()));
            }
        }
        return marks;
    }

    private static String signOf(PointState point) {
        return point.position()
                .map(position -> switch (position) {
                    case STRAIGHT -> "+";
                    case DIVERGING -> "−";
                    case ON, OFF -> (point.detected() ? " " : "") + position;
                })
                .map(sign -> point.detected() ? sign : "(" + sign + ")")
                .orElse(point.moving() ? "↔" : "?");
    }

    /** The arrow at the end of a line points the way that trains may be sent. */
    private static List<Mark> line(Symbol symbol, Optional<Boolean> held) {
        Hue hue = held.map(ours -> ours ? Hue.GREEN : Hue.GREY).orElse(Hue.VIOLET);
        List<Mark> marks = new ArrayList<>();
        Marks.nameOf(symbol).ifPresent(name -> marks.add(Marks.of(name, Hue.LABEL)));
        List<Spot> rail = symbol.legs().get(0).rail().corners();
        Spot end = rail.get(0);
        double out = end.x() < rail.get(rail.size() - 1).x() ? -1 : 1;
        if (held.isPresent()) {
            Spot base = end.plus(out * (held.get() ? 0.2 : 1.2), 0);
            Spot tip = end.plus(out * (held.get() ? 1.2 : 0.2), 0);
            marks.add(new Mark.Polygon(hue, held.get(), List.of(base.plus(0, -0.45), tip, base.plus(0, 0.45))));
        }
        marks.add(Marks.remark(
                hue,
                end.plus(out * (held.isPresent() ? 2.4 : 0.7), 0),
                held.map(ours -> ours ? "held" : "away").orElse("?")));
        return marks;
    }
}
