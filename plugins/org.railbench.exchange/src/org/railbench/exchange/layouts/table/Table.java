package org.railbench.exchange.layouts.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railbench.exchange.layouts.convert.Lookup;
import org.railbench.exchange.layouts.convert.Namer;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.layout.Layout;
import org.railbench.station.routes.Derivation;
import org.railbench.station.routes.Meetings;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.routes.TrackPath;

/** The interlocking table of an imported station: the source's routes if it has any, and otherwise derived ones. */
public final class Table {
    /** What became of a route of the source. */
    public record Fate(String name, List<String> rows, List<String> remarks) {}

    private final Survey survey;
    private final Lookup lookup;
    private final Layout layout;
    private final Map<TrackPath, Draft> drafts = new LinkedHashMap<>();
    private final List<Adaptation> adaptations = new ArrayList<>();
    private final List<Route> rows;

    public Table(Survey survey, Lookup lookup, Layout layout) {
        this.survey = survey;
        this.lookup = lookup;
        this.layout = layout;
        rows = (survey.routes().isEmpty() ? derived() : kept())
                .stream().map(this::slowedOnStraightLegs).toList();
    }

    public List<Route> rows() {
        return rows;
    }

    public List<Fate> fates() {
        return adaptations.stream()
                .map(route -> new Fate(
                        Label.printable(route.source().label().best()),
                        route.drafts().stream().map(draft -> draft.id).toList(),
                        route.remarks().stream().map(Label::printable).toList()))
                .toList();
    }

    /** The routes and pieces of routes that became no row. */
    public List<String> comments() {
        return adaptations.stream()
                .flatMap(route -> route.omissions().stream()
                        .map(why -> "Route " + route.source().label().best() + ": " + why))
                .toList();
    }

    private List<Route> derived() {
        try {
            Derivation derivation = new Derivation(layout, true);
            List<Route> derived = derivation.wholeTable();
            derivation.pointsTooSlowForTrains().forEach(point -> survey.note(Topic.TOO_SLOW, point.getName()));
            survey.note(Topic.ROUTES_DERIVED);
            return derived;
        } catch (TooManyRoutesException tooMany) {
            survey.note(Topic.TOO_MANY_ROUTES, tooMany.getMessage());
            return List.of();
        }
    }

    private List<Route> kept() {
        Ground ground = new Ground(layout, lookup);
        survey.routes().forEach(source -> adaptations.add(new Adaptation(source, ground, drafts)));
        name();
        Map<Draft, Route> undeclared = new HashMap<>();
        drafts.values().forEach(draft -> undeclared.put(draft, draft.row(layout)));

        BiConsumer<Draft, Draft> part = (one, other) -> {
            if (one != other
                    && layout.conflictsBetween(undeclared.get(one), undeclared.get(other))
                            .isEmpty()) {
                one.exclude(other);
            }
        };
        declareConflicts(survey.isExact() ? Draft::exclude : part);
        // Routes can meet behind a signal inside a section, and yet share no section.
        Meetings<Draft> meetings = new Meetings<>(drafts.values(), draft -> draft.path);
        drafts.values()
                .forEach(draft -> draft.path
                        .unprovenStart()
                        .forEach(passage -> meetings.on(passage.node()).forEach(other -> part.accept(draft, other))));
        return drafts.values().stream().map(draft -> draft.row(layout)).toList();
    }

    private void declareConflicts(BiConsumer<Draft, Draft> part) {
        Map<String, List<Draft>> byId = new HashMap<>();
        adaptations.forEach(route -> byId.put(route.source().label().id(), route.drafts()));
        for (List<String> pair : survey.conflicts()) {
            if (!byId.keySet().containsAll(pair)) {
                survey.note(Topic.BROKEN_REFERENCE, "the conflict of " + Wording.and(pair));
                continue;
            }
            byId.get(pair.get(0)).forEach(one -> byId.get(pair.get(1)).forEach(other -> part.accept(one, other)));
        }
    }

    /** A route that stays whole keeps its name. A piece is called by its ends, and its turns where those are not enough. */
    private void name() {
        Namer namer = new Namer(survey);
        Map<Label, String> stems = namer.stems(
                "route",
                drafts.values().stream().flatMap(draft -> draft.label.stream()).toList());
        Map<String, Long> sameEnds =
                drafts.values().stream().collect(Collectors.groupingBy(Draft::plainId, Collectors.counting()));
        for (Draft draft : drafts.values()) {
            String made = draft.plainId() + (sameEnds.get(draft.plainId()) > 1 ? draft.turns() : "");
            namer.claim(
                    draft.label.map(stems::get).orElse(made),
                    draft.label.isPresent(),
                    List.of("route"),
                    id -> draft.id = id);
        }
        namer.handOut();
    }

    /** A point has only a diverging speed in the language, so that of a slow straight leg goes into the rows. */
    private Route slowedOnStraightLegs(Route route) {
        IntStream legs = route.points().stream()
                .filter(setting -> route.kind() == RouteKind.TRAIN && setting.position() == PointPosition.STRAIGHT)
                .map(setting -> lookup.straightSpeeds().get(setting.point()))
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue);
        return new Route(
                route.id(),
                route.kind(),
                route.from(),
                route.to(),
                route.toKind(),
                route.sections(),
                route.points(),
                IntStream.concat(route.limit().stream(), legs).min(),
                route.flank(),
                route.fouling(),
                route.overlap(),
                route.overlapPoints(),
                route.levelCrossings(),
                route.declaredConflicts());
    }
}
