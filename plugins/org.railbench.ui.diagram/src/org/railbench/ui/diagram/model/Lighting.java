package org.railbench.ui.diagram.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.plan.Box;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.station.StationAnalysis;

/** What is lit for the selected routes: rails by their ends, and signals and points by their keys. */
public final class Lighting {
    public static final Lighting NONE = new Lighting(Picture.BLANK);

    private final Plan plan;
    private final Map<ElementEnd, Light> rails = new HashMap<>();
    private final Map<Key, Light> symbols = new HashMap<>();
    private final List<Spot> extent = new ArrayList<>();
    private String caption = "";

    private Lighting(Plan plan) {
        this.plan = plan;
    }

    /** One route is shown with all that conflict with it; of several, the first is shown against the others. */
    public static Lighting of(Picture picture, List<String> routeIds) {
        if (routeIds.isEmpty() || picture.station().isEmpty()) {
            return NONE;
        }
        StationAnalysis station = picture.station().get();
        List<Route> table = station.writtenRoutes();
        List<Route> chosen = routeIds.stream()
                .flatMap(id ->
                        table.stream().filter(route -> route.id().equals(id)).limit(1))
                .toList();
        if (chosen.isEmpty()) {
            return NONE;
        }
        Route route = chosen.get(0);
        Lighting lighting = new Lighting(picture.plan());
        if (chosen.size() == 1) {
            Conflicts conflicts =
                    Conflicts.of(table, station.layout().orElseThrow().couplings());
            List<Route> rivals = conflicts.with(route);
            lighting.light(route, rivals, Light.ROUTE);
            lighting.caption =
                    "Green: %s. Amber: %s.".formatted(route.id(), Wording.count(rivals.size(), "conflicting route"));
        } else {
            List<Route> others = chosen.subList(1, chosen.size());
            lighting.light(route, others, Light.CONTESTED);
            lighting.caption = "Green: %s. Amber: %s. Red: both."
                    .formatted(route.id(), others.size() == 1 ? others.get(0).id() : "the others");
        }
        return lighting;
    }

    private void light(Route route, List<Route> rivals, Light shared) {
        for (Route rival : rivals) {
            plan.pathOf(rival).forEach(end -> rails.put(end, Light.CONFLICTING));
            symbols.put(new Key(ElementKind.SIGNAL, rival.from()), Light.CONFLICTING);
        }
        route.overlap().stream()
                .flatMap(section -> plan.elementsOf(section).stream())
                .forEach(key -> symbols.put(key, Light.PROTECTING));
        route.allPoints()
                .forEach(setting ->
                        lightPoint(setting, route.points().contains(setting) ? Light.ROUTE : Light.PROTECTING));
        for (ElementEnd end : plan.pathOf(route)) {
            rails.put(end, rails.containsKey(end) ? shared : Light.ROUTE);
            plan.symbol(Key.of(end)).ifPresent(symbol -> extent.addAll(symbol.corners()));
        }
        symbols.put(new Key(ElementKind.SIGNAL, route.from()), Light.ROUTE);
    }

    private void lightPoint(PointSetting setting, Light light) {
        Stream.of(ElementKind.POINT, ElementKind.SLIP, ElementKind.DERAILER)
                .forEach(kind -> symbols.put(new Key(kind, setting.point()), light));
    }

    public Optional<Light> of(ElementEnd end) {
        return Optional.ofNullable(rails.get(end));
    }

    public Optional<Light> of(Key key) {
        return Optional.ofNullable(symbols.get(key));
    }

    /** What the colours mean; empty if nothing is lit. */
    public String caption() {
        return caption;
    }

    /** Around the first route. */
    public Optional<Box> extent() {
        return extent.isEmpty() ? Optional.empty() : Optional.of(Box.around(extent));
    }
}
