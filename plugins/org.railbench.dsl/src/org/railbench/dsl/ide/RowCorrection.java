package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Row;
import org.railbench.station.StationAnalysis;
import org.railbench.station.StationCheck;
import org.railbench.station.routes.Derivation;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.table.WrittenRoute;

/**
 * Corrects a row from the layout. What the engineer added for safety stays: a lower limit, flank points that are not
 * reported, fouling sections, the overlap and declared conflicts.
 */
final class RowCorrection {
    static final Set<Check> CHECKS = Set.of(
            StationCheck.WRONG_ROUTE_END,
            StationCheck.WRONG_POSITION_WORD,
            StationCheck.POINT_MISSING,
            StationCheck.POINT_WRONG,
            StationCheck.POINT_FOREIGN,
            StationCheck.SECTION_MISSING,
            StationCheck.SECTION_FOREIGN,
            StationCheck.SECTION_ORDER,
            StationCheck.ROUTES_MEET,
            StationCheck.SPEED_TOO_HIGH,
            StationCheck.LIMIT_TOO_LOW,
            StationCheck.LEVEL_CROSSING_MISSING,
            StationCheck.LEVEL_CROSSING_FOREIGN,
            StationCheck.FLANK_WRONG);

    private static final String TITLE = "Correct this row from the layout";
    private static final int MOST_CHOICES = 4;

    private final NameSyntax syntax = RailLanguage.standalone().names();
    private final RailDocument document;
    private final StationAnalysis station;
    private final Row row;

    RowCorrection(RailDocument document, StationAnalysis station, Row row) {
        this.document = document;
        this.station = station;
        this.row = row;
    }

    /** Where several paths join the row's ends, the one most like the row comes first. */
    List<Fix> fixes() throws TooManyRoutesException {
        Route written = WrittenRoute.of(row).route();
        List<Route> fromStart = new Derivation(station.layout().orElseThrow(), true)
                .wholeTable().stream()
                        .filter(route ->
                                route.kind() == written.kind() && route.from().equals(written.from()))
                        .toList();
        List<Route> paths = fromStart.stream()
                .filter(route -> route.to().equals(written.to()) && route.toKind() == written.toKind())
                .filter(route -> isSamePath(route, written) || !hasOwnRow(route))
                .sorted(Comparator.comparingLong(route -> -likeness(route, written)))
                .limit(MOST_CHOICES)
                .toList();
        List<Fix> fixes = new ArrayList<>();
        for (Route path : paths) {
            String title = paths.size() == 1
                    ? TITLE
                    : TITLE + ": "
                            + Wording.commas(
                                    path.points().stream().map(this::setting).toList());
            fixes.add(new Fix(title, edits(written, path)));
        }
        if (isReported(StationCheck.WRONG_ROUTE_END)) {
            fromStart.stream()
                    .filter(route -> isSamePath(route, written))
                    .map(route -> syntax.write(route.to()))
                    .forEach(end ->
                            fixes.add(new Fix("End this row at " + end, List.of(new Edit(Span.of(row.getTo()), end)))));
        }
        fixes.removeIf(fix -> fix.edits().isEmpty());
        return fixes;
    }

    private List<Edit> edits(Route written, Route derived) {
        RowClauses clauses = new RowClauses(row, document.source().text());
        clauses.change("via", written.sections(), derived.sections(), syntax::write);
        clauses.change("points", written.points(), derived.points(), this::setting);
        List<Integer> writtenLimit = written.limit().stream().boxed().toList();
        List<Integer> limit = IntStream.concat(
                        derived.limit().stream(),
                        isReported(StationCheck.LIMIT_TOO_LOW) ? IntStream.empty() : written.limit().stream())
                .sorted()
                .limit(1)
                .boxed()
                .toList();
        clauses.change("limit", writtenLimit, limit, String::valueOf);
        if (isReported(StationCheck.FLANK_WRONG)) {
            clauses.change("flank", written.flank(), derived.flank(), this::setting);
        }
        if (isReported(StationCheck.LEVEL_CROSSING_FOREIGN)) {
            clauses.change("closes", written.levelCrossings(), derived.levelCrossings(), syntax::write);
        } else {
            List<String> both = Stream.concat(written.levelCrossings().stream(), derived.levelCrossings().stream())
                    .distinct()
                    .toList();
            clauses.change("closes", written.levelCrossings(), both, syntax::write);
        }
        return clauses.edits();
    }

    private boolean hasOwnRow(Route path) {
        return station.writtenRoutes().stream()
                .anyMatch(other ->
                        other.kind() == path.kind() && other.from().equals(path.from()) && isSamePath(other, path));
    }

    private boolean isReported(Check check) {
        Span span = Span.of(row);
        return document.diagnostics().stream()
                .anyMatch(found -> found.check() == check
                        && span.touches(Span.of(found, document.source()).offset()));
    }

    private static boolean isSamePath(Route one, Route other) {
        return one.sections().equals(other.sections()) && one.points().equals(other.points());
    }

    private static long likeness(Route one, Route other) {
        return one.sections().stream().filter(other.sections()::contains).count()
                + one.points().stream().filter(other.points()::contains).count();
    }

    private String setting(PointSetting setting) {
        return syntax.write(setting.point()) + " " + setting.position();
    }
}
