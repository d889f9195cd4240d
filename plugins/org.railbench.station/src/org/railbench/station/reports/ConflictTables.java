package org.railbench.station.reports;

import java.io.IOException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.ConflictReason;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.model.generating.Csv;

/** Which routes conflict, as a matrix and as a list with the reasons. */
public final class ConflictTables {
    private ConflictTables() {}

    public static void writeMatrix(List<Route> routes, Conflicts conflicts, Appendable out) throws IOException {
        Map<Route, Integer> positions = positions(routes);
        Csv.writeRow(
                Stream.concat(Stream.of("Route"), routes.stream().map(Route::id))
                        .toList(),
                out);
        String[] cells = new String[routes.size() + 1];
        for (Route route : routes) {
            Arrays.fill(cells, "");
            cells[0] = route.id();
            conflicts.with(route).forEach(other -> cells[positions.get(other) + 1] = "X");
            Csv.writeRow(Arrays.asList(cells), out);
        }
    }

    public static void writeReasons(List<Route> routes, Conflicts conflicts, Appendable out) throws IOException {
        Map<Route, Integer> positions = positions(routes);
        Csv.writeRow(List.of("Route", "Conflicts with", "Why"), out);
        for (Route route : routes) {
            for (Route other : conflicts.with(route)) {
                if (positions.get(other) > positions.get(route)) {
                    Csv.writeRow(List.of(route.id(), other.id(), why(conflicts, route, other)), out);
                }
            }
        }
    }

    public static String why(Conflicts conflicts, Route first, Route second) {
        return conflicts.between(first, second).stream()
                .map(ConflictReason::explanation)
                .collect(Collectors.joining("; "));
    }

    private static Map<Route, Integer> positions(List<Route> routes) {
        Map<Route, Integer> positions = new IdentityHashMap<>();
        routes.forEach(route -> positions.put(route, positions.size()));
        return positions;
    }
}
