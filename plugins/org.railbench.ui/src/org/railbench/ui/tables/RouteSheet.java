package org.railbench.ui.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Row;
import org.railbench.station.StationAnalysis;
import org.railbench.station.names.Names;
import org.railbench.station.reports.ConflictTables;
import org.railbench.station.reports.RouteTable;

/** A station's routes with all their conflicts worked out, so that drawing them takes no thought. */
final class RouteSheet {
    private final List<Route> routes;
    private final Conflicts conflicts;
    private final Map<String, Integer> rowsById = new HashMap<>();
    private final Map<Grid.Line, Integer> rowsByLine = new IdentityHashMap<>();
    private final List<BitSet> excluded = new ArrayList<>();
    private final Grid grid;

    private RouteSheet(RailDocument document, StationAnalysis station, IProgressMonitor monitor) {
        routes = station.writtenRoutes();
        conflicts = Conflicts.of(routes, station.layout().orElseThrow().couplings());
        Map<Route, Integer> rows = new IdentityHashMap<>();
        routes.forEach(route -> rows.put(route, rows.size()));
        Map<String, Diagnostic> problems = problemsByRoute(document, station);
        List<Grid.Line> lines = new ArrayList<>();
        for (Route route : routes) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            List<Route> others = conflicts.with(route);
            BitSet marks = new BitSet();
            others.forEach(other -> marks.set(rows.get(other)));
            excluded.add(marks);
            Grid.Line line = lineOf(route, others, problems.get(route.id()));
            rowsById.putIfAbsent(route.id(), lines.size());
            rowsByLine.put(line, lines.size());
            lines.add(line);
        }
        List<String> headings = Stream.concat(
                        RouteTable.COLUMNS.stream().map(RouteTable.Column::heading), Stream.of("Conflicts"))
                .toList();
        grid = new Grid(headings, RouteTable.COLUMNS.size(), lines);
    }

    /** Empty if the layout has errors, for then the table has not been read. */
    static Optional<RouteSheet> read(RailDocument document, StationAnalysis station, IProgressMonitor monitor) {
        return station.layout().map(sound -> new RouteSheet(document, station, monitor));
    }

    Grid grid() {
        return grid;
    }

    String id(int row) {
        return routes.get(row).id();
    }

    /** The rows of those subjects that are routes of this table. */
    List<Integer> rowsOf(List<Subject> subjects) {
        return subjects.stream()
                .filter(subject -> subject.kind() == Kind.ROUTE)
                .map(subject -> rowsById.get(subject.name()))
                .filter(Objects::nonNull)
                .toList();
    }

    int[] rowsMatching(String filter) {
        return grid.filtered(filter).lines().stream().mapToInt(rowsByLine::get).toArray();
    }

    /** The rows that conflict with this one; not to be changed. */
    BitSet conflictsOf(int row) {
        return excluded.get(row);
    }

    String why(int first, int second) {
        return ConflictTables.why(conflicts, routes.get(first), routes.get(second));
    }

    /** A sentence on one route, or on whether two can be set together. */
    String explain(int first, int second) {
        if (first == second) {
            return grid.lines().get(first).remark();
        }
        String both = id(first) + " and " + id(second);
        return conflictsOf(first).get(second)
                ? both + " conflict: " + why(first, second) + "."
                : both + " do not conflict.";
    }

    private static Grid.Line lineOf(Route route, List<Route> others, Diagnostic problem) {
        List<String> cells = new ArrayList<>();
        RouteTable.COLUMNS.forEach(column -> cells.add(column.cell().apply(route)));
        String names = Wording.and(others.stream().map(Route::id).toList());
        cells.add(others.isEmpty() ? "" : others.size() + ": " + names);
        List<Subject> subjects = List.of(Subject.route(route.id()));
        if (problem != null) {
            return new Grid.Line(
                    cells, problem.isError() ? Grid.Look.WRONG : Grid.Look.WARNING, subjects, problem.message());
        }
        return new Grid.Line(
                cells,
                Grid.Look.PLAIN,
                subjects,
                route.id() + " conflicts with " + (others.isEmpty() ? "no route" : names) + ".");
    }

    private static Map<String, Diagnostic> problemsByRoute(RailDocument document, StationAnalysis station) {
        NavigableMap<Integer, List<Diagnostic>> byLine = document.diagnostics().stream()
                .collect(
                        Collectors.groupingBy(problem -> problem.location().line(), TreeMap::new, Collectors.toList()));
        Map<String, Diagnostic> problems = new HashMap<>();
        for (Row row : station.index().all(Row.class)) {
            INode node = NodeModelUtils.getNode(row);
            byLine
                    .subMap(
                            document.source().lineOf(node.getOffset()),
                            true,
                            document.source().lineOf(node.getEndOffset()),
                            true)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .forEach(problem ->
                            problems.merge(Names.nameOf(row), problem, (one, other) -> one.isError() ? one : other));
        }
        return problems;
    }
}
