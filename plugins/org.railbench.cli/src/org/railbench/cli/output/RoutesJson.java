package org.railbench.cli.output;

import com.google.common.collect.Lists;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railbench.interlocking.ConflictReason;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;

/** An interlocking table for scripts. */
public final class RoutesJson {
    private RoutesJson() {}

    public static void write(String station, List<Route> routes, Conflicts conflicts, PrintWriter out) {
        // Made as they are printed, since a large table has far more conflicts than routes.
        Json.write(
                Json.object("station", station, "routes", Lists.transform(routes, route -> row(route, conflicts))),
                out);
    }

    private static Map<String, Object> row(Route route, Conflicts conflicts) {
        List<Route> conflicting = conflicts.with(route);
        Map<String, List<String>> reasons = new LinkedHashMap<>();
        conflicting.forEach(other -> reasons.put(
                other.id(),
                conflicts.between(route, other).stream()
                        .map(ConflictReason::explanation)
                        .toList()));
        return Json.object(
                "id", route.id(),
                "kind", route.kind().toString(),
                "from", route.from(),
                "to", route.to(),
                "toKind", Wording.word(route.toKind()),
                "sections", route.sections(),
                "points", positions(route.points()),
                "limit", route.limit().isPresent() ? route.limit().getAsInt() : null,
                "flank", positions(route.flank()),
                "fouling", route.fouling(),
                "overlap", route.overlap(),
                "overlapPoints", positions(route.overlapPoints()),
                "levelCrossings", route.levelCrossings(),
                "conflicts", conflicting.stream().map(Route::id).toList(),
                "reasons", reasons);
    }

    private static Map<String, String> positions(List<PointSetting> settings) {
        Map<String, String> positions = new LinkedHashMap<>();
        settings.forEach(
                setting -> positions.put(setting.point(), setting.position().toString()));
        return positions;
    }
}
