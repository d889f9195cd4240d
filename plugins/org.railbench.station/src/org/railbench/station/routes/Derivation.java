package org.railbench.station.routes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Turnout;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;
import org.railbench.station.names.Names;

/** Proposes the rows of an interlocking table from the layout. */
public final class Derivation {
    private final Layout layout;
    private final PathFinder finder;
    private final FlankFinder flanks;
    private final boolean withFlank;

    public Derivation(Layout layout, boolean withFlank) {
        this.layout = layout;
        this.finder = new PathFinder(layout);
        this.flanks = new FlankFinder(layout);
        this.withFlank = withFlank;
    }

    public List<Route> wholeTable() throws TooManyRoutesException {
        return missingRows(Map.of(), path -> false);
    }

    /** The points that keep derivation from proposing a train route, because they allow less than 40 km/h. */
    public List<Turnout> pointsTooSlowForTrains() throws TooManyRoutesException {
        return finder.tooSlowToSignal().stream()
                .flatMap(path -> path.slowestTurnout().stream())
                .distinct()
                .toList();
    }

    /** The rows that a table lacks, given the paths that it has rows for. */
    public List<Route> missingRows(Map<TrackPath, Route> written, Predicate<TrackPath> omitted)
            throws TooManyRoutesException {
        List<TrackPath> paths = finder.possibleRoutes();
        RouteIds ids =
                new RouteIds(paths, written.values().stream().map(Route::id).toList());
        Map<TrackPath, Route> table = new LinkedHashMap<>();
        for (TrackPath path : paths) {
            if (written.containsKey(path)) {
                table.put(path, written.get(path));
            } else if (!omitted.test(path)) {
                table.put(path, propose(path, ids.take(path), List.of()));
            }
        }
        Map<TrackPath, Set<String>> declared = conflictsToDeclare(table);
        List<Route> missing = new ArrayList<>();
        table.forEach((path, route) -> {
            if (!written.containsKey(path)) {
                missing.add(declared.containsKey(path) ? propose(path, route.id(), declared.get(path)) : route);
            }
        });
        return missing;
    }

    private Route propose(TrackPath path, String id, Collection<String> declaredConflicts) {
        List<PointSetting> points = path.points();
        List<PointSetting> flank =
                withFlank && path.kind() == RouteKind.TRAIN ? flanks.protectionFor(path, points) : List.of();
        return new Route(
                id,
                path.kind(),
                path.start().getName(),
                path.end().getName(),
                Names.elementKind(path.end()),
                path.sections(),
                points,
                path.limitOfPoints(layout),
                flank,
                List.of(),
                List.of(),
                List.of(),
                path.levelCrossings(layout),
                List.copyOf(declaredConflicts));
    }

    /** Routes can meet behind a signal inside a section and yet share no section; only a declaration parts them. */
    private Map<TrackPath, Set<String>> conflictsToDeclare(Map<TrackPath, Route> table) {
        Map<TrackPath, Set<String>> declared = new HashMap<>();
        List<TrackPath> exposed = table.keySet().stream()
                .filter(path -> !path.unprovenStart().isEmpty())
                .toList();
        if (exposed.isEmpty()) {
            return declared;
        }
        Meetings<TrackPath> meetings = new Meetings<>(table.keySet(), Function.identity());

        for (TrackPath path : exposed) {
            for (Passage passage : path.unprovenStart()) {
                for (TrackPath other : meetings.on(passage.node())) {
                    if (other != path
                            && layout.conflictsBetween(table.get(path), table.get(other))
                                    .isEmpty()) {
                        declared.computeIfAbsent(path, unused -> new TreeSet<>())
                                .add(table.get(other).id());
                        declared.computeIfAbsent(other, unused -> new TreeSet<>())
                                .add(table.get(path).id());
                    }
                }
            }
        }
        return declared;
    }
}
