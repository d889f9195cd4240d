package org.railbench.dsl.syntax;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Buffer;
import org.railbench.model.rail.Line;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Writes a route as a row of the language. */
public final class RowText {
    private final NameSyntax names;

    @Inject
    RowText(NameSyntax names) {
        this.names = names;
    }

    public String of(Route route, StationIndex index) {
        StringBuilder row = new StringBuilder(route.kind() == RouteKind.SHUNT ? "shunt route " : "route ");
        row.append(names.write(route.from())).append(" -> ");
        long possibleEnds = index.named(route.to()).stream()
                .filter(named -> named instanceof SignalPost || named instanceof Line || named instanceof Buffer)
                .count();
        if (possibleEnds > 1) {
            row.append(Wording.word(route.toKind())).append(' ');
        }
        row.append(names.write(route.to()));
        if (!route.id().equals(Names.defaultRouteId(route.from(), route.to()))) {
            row.append(" as ").append(names.writeRouteId(route.id()));
        }
        clause(row, "via", route.sections(), names::write);
        clause(row, "points", route.points(), this::setting);
        route.limit().ifPresent(limit -> row.append(" limit ").append(limit));
        clause(row, "flank", route.flank(), this::setting);
        clause(row, "fouling", route.fouling(), names::write);
        clause(row, "overlap", route.overlap(), names::write);
        clause(row, "with", route.overlapPoints(), this::setting);
        clause(row, "closes", route.levelCrossings(), names::write);
        clause(row, "conflicts", route.declaredConflicts(), names::writeRouteId);
        return row.toString();
    }

    private String setting(PointSetting setting) {
        return names.write(setting.point()) + " " + setting.position();
    }

    private static <T> void clause(StringBuilder row, String keyword, List<T> items, Function<T, String> text) {
        if (!items.isEmpty()) {
            row.append(' ')
                    .append(keyword)
                    .append(' ')
                    .append(Wording.commas(items.stream().map(text).toList()));
        }
    }
}
