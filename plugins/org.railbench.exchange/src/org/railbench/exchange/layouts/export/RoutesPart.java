package org.railbench.exchange.layouts.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.railml3.Designators;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.Station;

/** Writes the interlocking table: routes, and apart from them their conflicts, conditions and overlaps. */
final class RoutesPart {
    private final Nets nets;
    private final Map<String, ElementEnd> signals = new HashMap<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Xml routes;
    private final Xml conflicts;
    private final Xml relations;
    private final Xml overlaps;

    private RoutesPart(Station station, Nets nets, Xml assets) {
        this.nets = nets;
        station.infrastructure().signals().forEach(signal -> signals.put(signal.name(), signal.at()));
        station.routes().forEach(route -> ids.put(route.id(), "route_" + (ids.size() + 1)));
        routes = assets.add("routes");
        conflicts = assets.add("conflictingRoutes");
        relations = assets.add("routeRelations");
        overlaps = assets.add("overlaps");
    }

    static void write(Station station, Nets nets, Xml assets, Xml interlocking) {
        station.routes().forEach(new RoutesPart(station, nets, assets)::route);
        interlocking
                .add("specificInfrastructureManagers")
                .add("specificInfrastructureManager", "id", "rules")
                .ref("ownsSetsOfAssets", "assets")
                .add("usesTypes")
                .with("hasRouteType", "id", "type_" + RouteKind.TRAIN, "genericRouteType", "normal")
                .with("hasRouteType", "id", "type_" + RouteKind.SHUNT, "genericRouteType", "shunting");
    }

    private void route(Route route) {
        String id = ids.get(route.id());
        Xml tag = routes.add("route", "id", id);
        route.limit().ifPresent(kmh -> tag.designator(Designators.LIMIT, kmh));
        tag.named("objectName", route.id()).ref("handlesRouteType", "type_" + route.kind());
        Walk.throwsOf(route.points(), Optional.of(signals.get(route.from())), nets).stream()
                .sorted(Comparator.comparing(lie -> !lie.facing()))
                .forEach(lie -> tag.add(
                                lie.facing() ? "facingSwitchInPosition" : "trailingSwitchInPosition",
                                "id",
                                id + "_" + lie.control(),
                                "inPosition",
                                lie.side())
                        .ref("refersToSwitch", lie.control()));
        sections(tag, route.sections());
        tag.add("routeEntry", "id", id + "_entry")
                .ref("refersTo", AssetsPart.control(nets.id(ElementKind.SIGNAL, route.from())));
        String end = nets.id(route.toKind(), route.to());
        Xml exit = tag.add("routeExit", "id", id + "_exit")
                .ref("refersTo", route.toKind() == ElementKind.SIGNAL ? AssetsPart.control(end) : end);
        if (!route.overlap().isEmpty()) {
            exit.ref("hasOverlap", id + "_overlap");
            Xml overlap = overlaps.add("overlap", "id", id + "_overlap").ref("activeForApproachRoute", id);
            switches(
                    overlap,
                    "requiresSwitchInPosition",
                    Walk.throwsOf(route.overlapPoints(), Optional.ofNullable(signals.get(route.to())), nets));
            sections(overlap, route.overlap());
        }
        conditions(route, id, tag);
        if (!route.declaredConflicts().isEmpty()) {
            Xml conflict =
                    conflicts.add("conflictingRoute", "id", id + "_conflicts").ref("refersToRoute", id);
            route.declaredConflicts().forEach(other -> conflict.ref("conflictsWithRoute", ids.get(other)));
        }
    }

    private void conditions(Route route, String id, Xml tag) {
        List<PointSetting> derailers = Stream.concat(route.points().stream(), route.flank().stream())
                .filter(setting -> nets.movable(setting.point()).kind() == ElementKind.DERAILER)
                .toList();
        if (Stream.of(derailers, route.flank(), route.fouling(), route.levelCrossings())
                .allMatch(List::isEmpty)) {
            return;
        }
        tag.ref("additionalRelation", id + "_conditions");
        Xml relation = relations.add("routeRelation", "id", id + "_conditions");
        switches(relation, "requiredSwitchPosition", Walk.throwsOf(route.flank(), Optional.empty(), nets));
        for (PointSetting setting : derailers) {
            demand(relation, "requiredDerailerPosition")
                    .add(
                            "relatedDerailerAndPosition",
                            "inPosition",
                            setting.position() == PointPosition.ON ? "derailingPosition" : "passablePosition")
                    .ref("refersToDerailer", AssetsPart.control(nets.id(ElementKind.DERAILER, setting.point())));
        }
        for (String section : route.fouling()) {
            demand(relation, "requiredSectionState")
                    .add("relatedSectionAndVacancy", "inState", "vacant")
                    .ref("refersToSection", nets.id(ElementKind.SECTION, section));
        }
        for (String crossing : route.levelCrossings()) {
            demand(relation, "requiredLevelCrossingState")
                    .add("relatedLevelCrossingAndState", "inState", "closed")
                    .ref("refersToLevelCrossing", AssetsPart.control(nets.id(ElementKind.LEVEL_CROSSING, crossing)));
        }
    }

    private void sections(Xml owner, List<String> sections) {
        sections.forEach(section -> owner.ref("hasTvdSection", nets.id(ElementKind.SECTION, section)));
    }

    private static void switches(Xml owner, String name, List<Walk.Throw> lies) {
        lies.forEach(lie -> demand(owner, name)
                .add("relatedSwitchAndPosition", "inPosition", lie.side())
                .ref("refersToSwitch", lie.control()));
    }

    private static Xml demand(Xml owner, String name) {
        return owner.add(name, "mustOrShould", "must", "proving", "continuously");
    }
}
