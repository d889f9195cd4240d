package org.railbench.exchange.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.dsl.ide.Span;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.station.StationAnalysis;
import org.railbench.station.StationCheck;
import org.railbench.station.names.StationIndex;

/** The station's text with the sheet's routes in it, checked as any other text is. Findings are led back to cells. */
final class MergedTable {
    private static final Map<EStructuralFeature, Column> CLAUSES = Map.of(
            Literals.ROW__FROM, Column.START_SIGNAL,
            Literals.ROW__TO, Column.END_SIGNAL,
            Literals.ROW__VIA, Column.THROUGH,
            Literals.ROW__POINTS, Column.POINTS,
            Literals.ROW__FLANK, Column.FLANK,
            Literals.ROW__FOULING, Column.FOULING,
            Literals.ROW__OVERLAP, Column.OVERLAP,
            Literals.ROW__OVERLAP_POINTS, Column.OVERLAP_POINTS,
            Literals.ROW__CLOSES, Column.LEVEL_CROSSINGS,
            Literals.ROW__CONFLICTS, Column.CONFLICTS);

    /** Findings that the text places at the whole row, since what they miss is not there. */
    private static final Map<Check, Column> OMISSIONS = Map.of(
            StationCheck.POINT_MISSING, Column.POINTS,
            StationCheck.SPEED_TOO_HIGH, Column.LIMIT,
            StationCheck.LIMIT_TOO_LOW, Column.LIMIT,
            StationCheck.LEVEL_CROSSING_MISSING, Column.LEVEL_CROSSINGS,
            StationCheck.FLANK_UNUSED, Column.FLANK);

    private static final Pattern LINE = Pattern.compile("the row on line (\\d+)|that row, on line (\\d+),");

    private static final Pattern OTHER_USES = Pattern.compile(" It is also used on lines? ([^.]+)\\.$");

    private final RailDocument before;
    private final RailDocument after;
    private final List<Draft> added;
    private final List<Draft> changed;
    private final Map<Row, Draft> origins = new HashMap<>();
    private final Map<String, Integer> rowOnLine = new HashMap<>();

    MergedTable(RailDocument before, StationAnalysis station, List<Draft> drafts) {
        this.before = before;
        RailLanguage language = RailLanguage.standalone();
        StationIndex index = station.index();
        Set<Route> written = new HashSet<>(station.writtenRoutes());
        added = drafts.stream().filter(draft -> draft.replaces.isEmpty()).toList();
        changed = drafts.stream()
                .filter(draft -> draft.replaces.isPresent() && !written.contains(draft.route()))
                .toList();
        // New rows follow the last old one, so they move none that is replaced.
        String text = Edit.apply(
                language.withRoutes(
                        before, station, added.stream().map(Draft::route).toList()),
                changed.stream()
                        .map(draft ->
                                new Edit(Span.of(draft.replaces.orElseThrow()), language.rowOf(draft.route(), index)))
                        .toList());
        after = language.checkUnsaved(new SourceText(before.source().name(), text));
        if (after.model().isPresent()) {
            trace(index.all(Row.class), after.stations().get(before.stations().indexOf(station)), drafts);
        }
    }

    private void trace(List<Row> oldRows, StationAnalysis merged, List<Draft> drafts) {
        Map<Row, Draft> replacing = new HashMap<>();
        drafts.forEach(draft -> draft.replaces.ifPresent(row -> replacing.put(row, draft)));
        List<Row> rows = merged.index().all(Row.class);
        for (int at = 0; at < rows.size(); at++) {
            Draft draft = at < oldRows.size() ? replacing.get(oldRows.get(at)) : added.get(at - oldRows.size());
            if (draft != null) {
                origins.put(rows.get(at), draft);
                rowOnLine.put(
                        String.valueOf(
                                after.source().lineOf(Span.of(rows.get(at)).offset())),
                        draft.row.number());
            }
        }
    }

    String text() {
        return after.source().text();
    }

    List<String> added() {
        return added.stream().map(draft -> draft.id).toList();
    }

    List<String> changed() {
        return changed.stream().map(draft -> draft.id).toList();
    }

    /** @param complete whether every row could be read; if not, a route that seems missing may not be */
    void report(Headings headings, Findings findings, boolean complete) {
        Map<String, Diagnostic> old = before.diagnostics().stream()
                .collect(Collectors.toMap(Diagnostic::message, found -> found, (first, second) -> first));
        for (Diagnostic found : after.diagnostics()) {
            Optional<EObject> object = after.model()
                    .flatMap(model -> Occurrences.objectAt(
                            after, Span.of(found, after.source()).offset()));
            Draft draft = object.map(at -> at instanceof Reference ? at.eContainer() : at)
                    .map(origins::get)
                    .orElse(null);
            Optional<Draft> unsignalled = routeWhoseLimitIsLost(found);
            if (draft != null) {
                findings.inCell(
                        found.check(), draft.row, columnOf(found, object.get(), draft, headings), reworded(found));
            } else if (unsignalled.isPresent()) {
                findings.inCell(found.check(), unsignalled.get().row, Column.LIMIT, reworded(found));
            } else if (found.check() == StationCheck.ROUTE_MISSING ? complete : !old.containsKey(found.message())) {
                findings.inTable(found.check(), reworded(found));
            } else if (found.isError()) {
                findings.add(old.get(found.message()));
            }
        }
    }

    /** The checks place this finding at the signal that lacks a lamp, but its cause is a cell. */
    private Optional<Draft> routeWhoseLimitIsLost(Diagnostic found) {
        return found.check() != StationCheck.SPEED_ASPECT_LOST
                ? Optional.empty()
                : Stream.concat(added.stream(), changed.stream())
                        .filter(draft -> found.message().contains(" for route " + draft.id + ". "))
                        .findFirst();
    }

    private static Column columnOf(Diagnostic found, EObject object, Draft draft, Headings headings) {
        if (!(object instanceof Reference)) {
            return OMISSIONS.getOrDefault(found.check(), Column.ID);
        }
        List<Reference> via = ((Row) object.eContainer()).getVia();
        boolean isEndTrack = object == via.get(via.size() - 1)
                && !headings.cell(draft.row, Column.END_TRACK).isEmpty()
                && (via.size() > 1 || found.check() == CommonCheck.UNKNOWN_NAME);
        return isEndTrack ? Column.END_TRACK : CLAUSES.get(object.eContainingFeature());
    }

    /** The checks speak of lines, and give their advice in the words of the language. */
    private String reworded(Diagnostic found) {
        String message = OTHER_USES.matcher(found.message()).replaceFirst(uses -> otherRows(uses.group(1)));
        return LINE.matcher(message)
                .replaceAll(line -> Optional.ofNullable(
                                rowOnLine.get(Objects.requireNonNullElse(line.group(1), line.group(2))))
                        .map(row -> "row " + row)
                        .orElse("a row of the station"))
                .replace(" Write: via ", " In order, it enters ")
                .replace("Begin the row with: shunt route", "Write shunt in a column headed Kind.")
                .replaceFirst(" To add (it|them), run: .*", "");
    }

    private String otherRows(String lines) {
        List<Integer> rows = Stream.of(lines.split("\\D+"))
                .map(rowOnLine::get)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        if (rows.isEmpty() || lines.endsWith("more")) {
            return " It is used elsewhere too.";
        }
        return " It is also used in " + (rows.size() == 1 ? "row " : "rows ") + Wording.and(rows) + ".";
    }
}
