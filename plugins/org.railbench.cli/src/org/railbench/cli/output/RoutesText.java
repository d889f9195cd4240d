package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.List;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.reports.ConflictTables;
import org.railbench.station.reports.RouteTable;

/** An interlocking table for a terminal: a paragraph for each route, since its columns would not fit side by side. */
public final class RoutesText {
    /** The columns for id, kind and ends make the paragraph's first line. */
    private static final int HEADLINE_COLUMNS = 4;

    private RoutesText() {}

    public static void write(
            String station, List<Route> routes, Conflicts conflicts, boolean withReasons, PrintWriter out) {
        long pairs = 0;
        for (Route route : routes) {
            out.println(route.id() + ": " + route.kind() + " route from " + route.from() + " to " + route.to());
            for (RouteTable.Column column : RouteTable.COLUMNS.subList(HEADLINE_COLUMNS, RouteTable.COLUMNS.size())) {
                writeLine(column.heading(), column.cell().apply(route), out);
            }
            List<Route> conflicting = conflicts.with(route);
            pairs += conflicting.size();
            if (withReasons) {
                conflicting.forEach(other ->
                        writeLine("Conflicts", other.id() + ": " + ConflictTables.why(conflicts, route, other), out));
            } else {
                writeLine(
                        "Conflicts",
                        Wording.commas(conflicting.stream().map(Route::id).toList()),
                        out);
            }
        }
        out.println("Station %s has %s and %s."
                .formatted(
                        station, Wording.count(routes.size(), "route"), Wording.count(pairs / 2, "conflicting pair")));
    }

    private static void writeLine(String heading, String cell, PrintWriter out) {
        if (!cell.isEmpty()) {
            out.println("    %-16s %s".formatted(heading, cell));
        }
    }
}
