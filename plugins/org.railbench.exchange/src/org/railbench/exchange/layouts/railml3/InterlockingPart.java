package org.railbench.exchange.layouts.railml3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.exchange.layouts.source.SourceSection;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;

/** Reads the sections, routes and conflicts of railML 3. */
final class InterlockingPart {
    private final Catalogue catalogue;
    private final Junctions junctions;
    private final Survey survey;
    private final Map<String, List<String>> overlapsByRoute = new HashMap<>();

    private InterlockingPart(Catalogue catalogue, Junctions junctions, Survey survey) {
        this.catalogue = catalogue;
        this.junctions = junctions;
        this.survey = survey;
    }

    static void read(Catalogue catalogue, Junctions junctions, Survey survey) {
        InterlockingPart part = new InterlockingPart(catalogue, junctions, survey);
        part.addSections();
        for (Tag overlap : catalogue.assets("overlaps", "overlap")) {
            overlap.all("designator|objectName");
            overlap.refs("activeForApproachRoute")
                    .forEach(route -> part.overlapsByRoute
                            .computeIfAbsent(route, unused -> new ArrayList<>())
                            .add(overlap.id()));
        }
        catalogue.assets("routes", "route").forEach(part::addRoute);
        survey.count("routes", survey.routes().size());
        for (Tag conflict : catalogue.assets("conflictingRoutes", "conflictingRoute")) {
            conflict.settle()
                    .refs("conflictsWithRoute")
                    .forEach(other -> survey.conflicts().add(List.of(conflict.ref("refersToRoute"), other)));
        }
        if (survey.isExact()) {
            catalogue.root().all("metadata|common").forEach(Tag::settle);
            catalogue
                    .root()
                    .all("interlocking", "specificInfrastructureManagers")
                    .forEach(Tag::settle);
        }
    }

    private void addSections() {
        Map<String, List<String>> members = new HashMap<>();
        for (Tag control : catalogue.assets("switchesIL|derailersIL|tracksIL", "switchIL|derailerIL|trackIL")) {
            control.refs("hasTvdSection").stream()
                    .limit(control.refs("hasTvdSection").size() == 1 ? 1 : 0)
                    .forEach(section -> members.computeIfAbsent(section, unused -> new ArrayList<>())
                            .add(control.id()));
        }
        List<Tag> sections = catalogue.assets("tvdSections", "tvdSection");
        survey.count("sections", sections.size());
        for (Tag section : sections) {
            survey.sections()
                    .add(new SourceSection(
                            catalogue.label(section),
                            section.refs("hasDemarcatingTraindetector|hasDemarcatingBufferstop").stream()
                                    .map(catalogue::thingBehind)
                                    .toList(),
                            Stream.concat(
                                            section.refs("hasTrackElement").stream(),
                                            members.getOrDefault(section.id(), List.of()).stream())
                                    .map(catalogue::thingBehind)
                                    .map(junctions::forkId)
                                    .toList()));
        }
    }

    private void addRoute(Tag tag) {
        SourceRoute route = new SourceRoute(
                catalogue.label(tag),
                kindOf(tag),
                catalogue.thingBehind(tag.ref("routeEntry", "refersTo")),
                Optional.empty(),
                catalogue.thingBehind(tag.ref("routeExit", "refersTo")),
                Catalogue.own(tag, Designators.LIMIT).stream()
                        .mapToInt(kmh -> tag.limit(kmh))
                        .min());
        tag.all("routeEntry|routeExit", "designator|objectName");
        addSwitches(tag.all("facingSwitchInPosition|trailingSwitchInPosition"), route.path(), route);
        route.path().ids().addAll(tag.refs("hasTvdSection"));
        List<Tag> guards = new ArrayList<>(tag.all("switchPositionInDepartureTrack"));
        for (String id : tag.refs("additionalRelation")) {
            catalogue.follow(tag, id).ifPresent(relation -> addRelation(relation, route, guards));
        }
        addSwitches(guards, route.guard(), route);
        addOverlap(tag, route);
        survey.routes().add(route);
    }

    private Optional<RouteKind> kindOf(Tag route) {
        Set<RouteKind> kinds = route.refs("handlesRouteType").stream()
                .flatMap(id -> catalogue.follow(route, id).stream())
                .map(type -> type.read().get("genericRouteType").equals("shunting") ? RouteKind.SHUNT : RouteKind.TRAIN)
                .collect(Collectors.toSet());
        if (kinds.size() > 1) {
            survey.note(Topic.CONDITION, route + " serves for shunting too");
        }
        return kinds.stream().sorted().findFirst();
    }

    private void addRelation(Tag relation, SourceRoute route, List<Tag> switches) {
        for (Tag demand : relation.settle().children()) {
            for (Tag state : demand.children()) {
                if (!state.peek("refersToSwitch").isEmpty()) {
                    switches.add(state);
                } else if (state.name().startsWith("related") && !addState(state, route.guard())) {
                    survey.note(Topic.CONDITION, "%s of route %s".formatted(demand.name(), route.label()));
                }
            }
        }
    }

    /** Returns whether a table can say it. */
    private boolean addState(Tag state, SourceRoute.Needs needs) {
        String value = state.get("inState") + state.get("inPosition");
        String id = state.ref("refersToDerailer|refersToSection|refersToLevelCrossing");
        if (id.isEmpty() || state.isTrue("isNegated")) {
            return false;
        }
        switch (value) {
            case "derailingPosition" -> needs.derailers().put(catalogue.thingBehind(id), PointPosition.ON);
            case "passablePosition" -> needs.derailers().put(catalogue.thingBehind(id), PointPosition.OFF);
            case "vacant", "closed" -> needs.ids().add(catalogue.thingBehind(id));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void addOverlap(Tag tag, SourceRoute route) {
        List<String> stated = tag.refs("routeExit", "hasOverlap");
        List<String> ids = stated.isEmpty() ? overlapsByRoute.getOrDefault(tag.id(), List.of()) : stated;
        ids.stream()
                .skip(1)
                .forEach(id -> survey.note(
                        Topic.CONDITION, "overlap %s, a second one of route %s".formatted(id, route.label())));
        ids.stream().limit(1).flatMap(id -> catalogue.follow(tag, id).stream()).forEach(overlap -> {
            addSwitches(overlap.all("requiresSwitchInPosition", "relatedSwitchAndPosition"), route.overlap(), route);
            route.overlap()
                    .ids()
                    .addAll(overlap.refs("hasTvdSection|isLimitedBy").stream()
                            .map(catalogue::thingBehind)
                            .toList());
        });
    }

    /** The two halves of a slip each leave two ways open, and together one. */
    private void addSwitches(List<Tag> settings, SourceRoute.Needs needs, SourceRoute route) {
        Map<String, List<Way>> openByFork = new LinkedHashMap<>();
        for (Tag setting : settings) {
            String id = setting.settle().ref("refersToSwitch");
            String side = sideOf(setting);
            List<Way> open = catalogue
                    .find(id)
                    .map(control -> junctions.waysOf(control, side))
                    .orElse(List.of());
            if (!open.isEmpty()) {
                openByFork.merge(
                        junctions.forkId(catalogue.thingBehind(id)),
                        open,
                        (earlier, later) ->
                                earlier.stream().filter(later::contains).toList());
            } else if (!side.equals("indifferent")) {
                survey.note(
                        Topic.BROKEN_REFERENCE, "route %s sets \"%s\" to \"%s\"".formatted(route.label(), id, side));
            }
        }
        openByFork.forEach((fork, open) -> {
            if (open.size() == 1) {
                needs.ways().addAll(open);
            } else {
                survey.note(
                        Topic.CONDITION,
                        "route %s leaves %s of %s open"
                                .formatted(route.label(), Wording.count(open.size(), "way"), fork));
            }
        });
    }

    private static String sideOf(Tag setting) {
        String side = setting.get("inPosition");
        return setting.isTrue("isNegated")
                ? Map.of("left", "right", "right", "left").getOrDefault(side, side)
                : side;
    }
}
