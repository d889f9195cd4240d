package org.railbench.station.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Omission;
import org.railbench.model.rail.Row;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Positions;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;
import org.railbench.station.routes.Omissions;
import org.railbench.station.routes.PathFinder;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.routes.TrackPath;

/** Checks the written interlocking table against the layout. */
public final class TableCheck {
    private final StationIndex index;
    private final Layout layout;
    private final Reporter reporter;
    private final PathFinder finder;
    private final Map<TrackPath, WrittenRoute> byPath = new LinkedHashMap<>();
    private final Map<String, WrittenRoute> byId = new HashMap<>();

    private TableCheck(StationIndex index, Layout layout, Reporter reporter) {
        this.index = index;
        this.layout = layout;
        this.reporter = reporter;
        this.finder = new PathFinder(layout);
    }

    /** Returns the rows that agree with the layout, by their paths. */
    public static Map<TrackPath, WrittenRoute> run(
            StationIndex index, Layout layout, List<WrittenRoute> rows, Reporter reporter) {
        TableCheck check = new TableCheck(index, layout, reporter);
        check.checkRows(check.match(rows));
        rows.forEach(row -> DeclaredConflictCheck.run(row, reporter));
        check.findMissingRoutes();
        return check.byPath;
    }

    private List<MatchedRoute> match(List<WrittenRoute> rows) {
        PathMatcher matcher = new PathMatcher(layout, finder, reporter);
        List<MatchedRoute> table = new ArrayList<>();
        for (WrittenRoute written : rows) {
            int errorsBefore = reporter.errorCount();
            Positions.checkWords(written.row().getPoints(), reporter);
            Positions.checkWords(written.row().getFlank(), reporter);
            Positions.checkWords(written.row().getOverlapPoints(), reporter);
            if (reporter.errorCount() == errorsBefore) {
                matcher.match(written).ifPresent(path -> table.add(new MatchedRoute(written, path)));
            }
        }
        return table;
    }

    private void checkRows(List<MatchedRoute> table) {
        SectionsCheck sections = new SectionsCheck(table, layout, reporter);
        FlankCheck flank = new FlankCheck(layout, reporter);
        for (MatchedRoute matched : table) {
            int errorsBefore = reporter.errorCount();
            sections.compareWithPath(matched);
            PointsCheck.run(matched, reporter);
            // Until sections and points agree, the path is a guess that the other checks should not build on.
            if (reporter.errorCount() == errorsBefore && isFirstOfItsKind(matched)) {
                OverlapCheck.run(matched, layout, reporter);
                if (reporter.errorCount() == errorsBefore) {
                    flank.run(matched);
                }
                SpeedCheck.run(matched, layout, reporter);
                LevelCrossingCheck.run(matched, layout, reporter);
                sections.checkUnprovenStart(matched);
            }
        }
    }

    private boolean isFirstOfItsKind(MatchedRoute matched) {
        WrittenRoute samePath = byPath.putIfAbsent(matched.path(), matched.written());
        WrittenRoute sameId = byId.putIfAbsent(matched.route().id(), matched.written());
        if (samePath != null) {
            reporter.report(
                    StationCheck.DUPLICATE_ROUTE,
                    matched.row(),
                    "%s takes the same path as the row on line %d. Remove one of them."
                            .formatted(matched.subject(), reporter.lineOf(samePath.row())));
        } else if (sameId != null) {
            reporter.report(
                    StationCheck.DUPLICATE_ROUTE,
                    matched.row(),
                    "%s has the same id as the row on line %d. Name one of them: route %s -> %s as NAME via ..."
                            .formatted(
                                    matched.subject(),
                                    reporter.lineOf(sameId.row()),
                                    matched.route().from(),
                                    matched.route().to()));
        }
        return samePath == null && sameId == null;
    }

    private void findMissingRoutes() {
        List<TrackPath> possible;
        try {
            possible = finder.possibleRoutes();
        } catch (TooManyRoutesException tooMany) {
            reporter.report(
                    StationCheck.TOO_MANY_ROUTES,
                    tooMany.signal(),
                    "Every row was checked, but not whether the table is complete. " + tooMany.getMessage());
            return;
        }
        Omissions omissions = new Omissions(index);
        List<TrackPath> lacking =
                possible.stream().filter(path -> !byPath.containsKey(path)).toList();
        for (Omission unused : omissions.unusedBy(lacking)) {
            reporter.report(
                    StationCheck.OMISSION_UNUSED,
                    unused,
                    "This omits nothing: the table has that route, or the layout implies none. Remove the line.");
        }
        reportMissing(lacking.stream().filter(path -> !omissions.covers(path)).toList());
    }

    private void reportMissing(List<TrackPath> missing) {
        if (index.all(Row.class).isEmpty() && !missing.isEmpty()) {
            reporter.report(
                    StationCheck.ROUTE_MISSING,
                    index.station(),
                    "Station %s has no interlocking table, though its layout allows %s. To add them, run: railbench routes FILE --write"
                            .formatted(index.station().getName(), Wording.count(missing.size(), "route")));
            return;
        }
        Set<Named> endsInDoubt = endsOfFaultyRows();
        for (TrackPath path : missing) {
            if (!endsInDoubt.contains(path.start()) && !endsInDoubt.contains(path.end())) {
                reporter.report(
                        StationCheck.ROUTE_MISSING,
                        path.start(),
                        "The layout allows %s route %s via %s, which is not in the table. Add it with railbench routes FILE --write, or write: omit %sroute %s -> %s"
                                .formatted(
                                        path.kind(),
                                        Names.defaultRouteId(
                                                path.start().getName(),
                                                path.end().getName()),
                                        Wording.commas(path.sections()),
                                        path.kind() == RouteKind.SHUNT ? "shunt " : "",
                                        path.start().getName(),
                                        path.end().getName()));
            }
        }
    }

    /** A faulty row may have been meant as any route that shares an end with it. */
    private Set<Named> endsOfFaultyRows() {
        Set<Row> faulty = new HashSet<>(index.all(Row.class));
        byPath.values().forEach(written -> faulty.remove(written.row()));
        return faulty.stream()
                .flatMap(row -> Stream.of(row.getFrom().getTarget(), row.getTo().getTarget()))
                .collect(Collectors.toSet());
    }
}
