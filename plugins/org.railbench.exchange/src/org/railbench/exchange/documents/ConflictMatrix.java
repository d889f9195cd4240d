package org.railbench.exchange.documents;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.ConflictReason;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.model.generating.Markup;

/** The conflict matrix in blocks that fit a page. Its size follows the conflicts, and not the square of the table. */
final class ConflictMatrix {
    static final int MOST_CELLS = 2_000_000;

    private static final int ROWS = 28;
    private static final int COLUMNS = 50;
    private static final String KEY = "A letter marks two routes that cannot be set together, and gives the first"
            + " reason: S a shared section, O an overlap, F a fouling section, P a point or derailer needed both ways,"
            + " D declared in the table. An empty cell means that both can be set.";

    /** Some rows, and the places in the table of all the routes that they conflict with. */
    private record Band(List<Route> rows, BitSet columns) {}

    private final List<Route> routes;
    private final Conflicts conflicts;
    private final Map<Route, Integer> places = new IdentityHashMap<>();

    private ConflictMatrix(Station station) {
        routes = station.routes();
        conflicts = Conflicts.of(station);
        routes.forEach(route -> places.put(route, places.size()));
    }

    static void write(Station station, Markup out) {
        if (station.routes().isEmpty()) {
            out.paragraph("The station has no routes.");
        } else {
            new ConflictMatrix(station).writeBands(out);
        }
    }

    private void writeBands(Markup out) {
        boolean whole = routes.size() <= COLUMNS;
        List<Band> bands = Lists.partition(routes, whole ? COLUMNS : ROWS).stream()
                .map(this::band)
                .toList();
        if (bands.stream()
                        .mapToLong(band -> (long) ROWS * band.columns().cardinality())
                        .sum()
                > MOST_CELLS) {
            out.paragraph("The matrix is left out: it has over two million cells, which nobody could review on paper."
                    + " Export it as CSV, with the table \"matrix\".");
            return;
        }
        out.paragraph(
                whole ? KEY : KEY + " A route that heads no column beside some rows conflicts with none of them.");
        for (Band band : bands) {
            List<List<Route>> blocks = Lists.partition(
                    band.columns().stream().mapToObj(routes::get).toList(), COLUMNS);
            for (int block = 0; block < blocks.size(); block++) {
                out.raw(whole ? "" : "<figure>");
                if (!whole) {
                    out.element("figcaption", caption(band, block, blocks.size()));
                }
                block(band.rows(), blocks.get(block), out);
                out.raw(whole ? "" : "</figure>\n");
            }
        }
    }

    private String caption(Band band, int block, int blocks) {
        int first = places.get(band.rows().get(0));
        return "Routes %s to %s of %s".formatted(first + 1, first + band.rows().size(), routes.size())
                + (blocks == 1 ? "" : ", part %s of %s".formatted(block + 1, blocks));
    }

    private Band band(List<Route> rows) {
        BitSet columns = new BitSet();
        for (Route row : rows) {
            columns.set(places.get(row));
            conflicts.with(row).forEach(other -> columns.set(places.get(other)));
        }
        return new Band(rows, columns);
    }

    private void block(List<Route> rows, List<Route> columns, Markup out) {
        out.raw("<table class=\"matrix\"><thead><tr><th></th>");
        columns.forEach(column -> out.raw("<th>").element("span", column.id()).raw("</th>"));
        out.raw("</tr></thead><tbody>\n");
        for (Route row : rows) {
            Set<Route> excluded = Sets.newIdentityHashSet();
            excluded.addAll(conflicts.with(row));
            out.raw("<tr>").element("th", row.id());
            for (Route column : columns) {
                out.raw("<td>")
                        .raw(excluded.contains(column) ? letter(row, column) : row == column ? "–" : "")
                        .raw("</td>");
            }
            out.raw("</tr>\n");
        }
        out.raw("</tbody></table>\n");
    }

    private String letter(Route row, Route column) {
        return conflicts.between(row, column).stream()
                .map(ConflictReason::cause)
                .sorted()
                .findFirst()
                .orElseThrow()
                .name()
                .substring(0, 1);
    }
}
