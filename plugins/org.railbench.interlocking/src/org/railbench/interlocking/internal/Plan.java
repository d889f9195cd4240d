package org.railbench.interlocking.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.TrackElement;

/** What never changes about a station, indexed for the logic. */
public final class Plan {
    private final Infrastructure infrastructure;
    private final Timers timers;
    private final CoupledPoints coupled;
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, TrackElement> movables = new LinkedHashMap<>();
    private final Map<String, List<PointSetting>> pointsByRoute = new HashMap<>();
    private final List<Route> table;
    private final List<PointSetting> settings = new ArrayList<>();
    private final Approaches approaches;
    private final Set<String> sectionsWithPoints = new HashSet<>();

    Plan(Station station) {
        infrastructure = station.infrastructure();
        timers = station.timers();
        coupled = new CoupledPoints(infrastructure.couplings());
        table = station.routes();
        table.forEach(route -> routes.put(route.id(), route));
        approaches = new Approaches(infrastructure);
        for (TrackElement element : infrastructure.elements()) {

            if (element.drive() != TrackElement.Drive.NONE) {
                movables.put(element.name(), element);
                Stream.of(PointPosition.values())
                        .forEach(position -> settings.add(new PointSetting(element.name(), position)));
            }
            if (element.drive() != TrackElement.Drive.NONE || element.kind() == ElementKind.CROSSING) {
                element.section().ifPresent(sectionsWithPoints::add);
            }
        }
    }

    /** The value for a name, which must be one of the station's. */
    static <T> T lookUp(Map<String, T> byName, String kind, String name) {
        T value = byName.get(name);
        if (value == null) {
            throw new UnknownNameException("there is no " + kind + " " + name);
        }
        return value;
    }

    Infrastructure infrastructure() {
        return infrastructure;
    }

    Timers timers() {
        return timers;
    }

    CoupledPoints coupled() {
        return coupled;
    }

    Route route(String id) {
        return lookUp(routes, "route", id);
    }

    List<Route> routes() {
        return table;
    }

    /** Every movable element with every position. */
    List<PointSetting> settings() {
        return settings;
    }

    Collection<TrackElement> movables() {
        return movables.values();
    }

    String sectionOf(String point) {
        return lookUp(movables, "point", point).section().orElseThrow();
    }

    Approaches approaches() {
        return approaches;
    }

    /** Whether the section holds a point, slip, crossing or derailer, and so is more than a track. */
    boolean hasPoints(String section) {
        return sectionsWithPoints.contains(section);
    }

    boolean isLimited(Route route) {
        return route.limit().orElse(Integer.MAX_VALUE) < infrastructure.speed().orElse(Integer.MAX_VALUE);
    }

    /** The names of those elements of these kinds that have an input. */
    Set<String> withInput(ElementKind... kinds) {
        return infrastructure.wiring().modules().stream()
                .flatMap(module -> module.registers().stream())
                .filter(register -> register.direction() == Register.Direction.READ
                        && List.of(kinds).contains(register.kind()))
                .map(Register::element)
                .collect(Collectors.toSet());
    }

    /** Every point that must lie right for the route. */
    List<PointSetting> pointsOf(Route route) {
        return pointsByRoute.computeIfAbsent(route.id(), id -> withCoupled(route.allPoints()));
    }

    /** The settings, with all that their couplings bring along. */
    List<PointSetting> withCoupled(List<PointSetting> settings) {
        return settings.stream()
                .flatMap(setting -> coupled.implied(setting).stream())
                .distinct()
                .toList();
    }
}
