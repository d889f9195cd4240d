package org.railbench.station.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Csv;

/** The interlocking table as people read it. */
public final class RouteTable {
    /** A heading, and how a route fills the cell under it. */
    public record Column(String heading, Function<Route, String> cell) {}

    /** What each row states; its conflicts follow from the whole table. */
    public static final List<Column> COLUMNS = List.of(
            new Column("Route", Route::id),
            new Column("Kind", route -> route.kind().toString()),
            new Column("From", Route::from),
            new Column("To", Route::to),
            new Column("Sections", route -> Wording.commas(route.sections())),
            new Column("Points", route -> Wording.commas(route.points())),
            new Column(
                    "Limit",
                    route -> route.limit().isPresent()
                            ? String.valueOf(route.limit().getAsInt())
                            : ""),
            new Column("Flank", route -> Wording.commas(route.flank())),
            new Column("Fouling", route -> Wording.commas(route.fouling())),
            new Column("Overlap", route -> Wording.commas(route.overlap())),
            new Column("Overlap points", route -> Wording.commas(route.overlapPoints())),
            new Column("Level crossings", route -> Wording.commas(route.levelCrossings())));

    private RouteTable() {}

    public static void writeCsv(List<Route> routes, Conflicts conflicts, Appendable out) throws IOException {
        List<Column> columns = new ArrayList<>(COLUMNS);
        columns.add(new Column(
                "Conflicts",
                route -> Wording.commas(
                        conflicts.with(route).stream().map(Route::id).toList())));
        Csv.writeRow(columns.stream().map(Column::heading).toList(), out);
        for (Route route : routes) {
            Csv.writeRow(
                    columns.stream().map(column -> column.cell().apply(route)).toList(), out);
        }
    }
}
