package org.railbench.exchange.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Buffer;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Track;
import org.railbench.station.layout.Layout;

/** Makes a route of a row. Whether its names exist and its path is right is left to the station's checks. */
final class RowReader {
    private static final Set<String> LINE_CONSENT = Set.of("ts", "tratovysouhlas", "lineconsent");
    private static final Set<String> TRAIN = Set.of("train", "vlakova", "vc");
    private static final Set<String> SHUNT = Set.of("shunt", "shunting", "posunova", "posun", "pc");

    private final Cells cells;
    private final Layout layout;
    private final Findings findings;
    private final Draft draft;

    RowReader(Cells cells, Layout layout, Findings findings) {
        this.cells = cells;
        this.layout = layout;
        this.findings = findings;
        draft = new Draft(cells.row());
    }

    Draft read() throws CellException {
        draft.id = cells.name(Column.ID);
        draft.from = cells.name(Column.START_SIGNAL);
        if (draft.from.isEmpty()) {
            throw new CellException(
                    Column.START_SIGNAL,
                    "Every row needs its start signal. A merged cell counts for its first row only.");
        }
        draft.kind = kind();
        checkStartTrack();
        readSections();
        readEnd();
        draft.limit = cells.limit();
        draft.points = settings(Column.POINTS);
        draft.flank = settings(Column.FLANK);
        draft.fouling = sections(Column.FOULING);
        draft.overlap = sections(Column.OVERLAP);
        draft.overlapPoints = settings(Column.OVERLAP_POINTS);
        if (draft.overlap.isEmpty() && !draft.overlapPoints.isEmpty()) {
            throw new CellException(Column.OVERLAP_POINTS, "The route has no overlap for these points to lie in.");
        }
        draft.levelCrossings = cells.headings().has(Column.LEVEL_CROSSINGS)
                ? cells.names(Column.LEVEL_CROSSINGS, name -> cells.is(name, Kind.LEVEL_CROSSING))
                : draft.sections.stream()
                        .flatMap(section -> layout.levelCrossingsOn(section).stream())
                        .distinct()
                        .toList();
        return draft;
    }

    private RouteKind kind() throws CellException {
        String stated = cells.name(Column.KIND);
        if (stated.isEmpty()) {
            return signal(draft.from)
                            .filter(start -> start.getKind() == SignalKind.SHUNT)
                            .isPresent()
                    ? RouteKind.SHUNT
                    : RouteKind.TRAIN;
        }
        String word = Column.letters(stated);
        if (!TRAIN.contains(word) && !SHUNT.contains(word)) {
            throw new CellException(Column.KIND, stated + " is no kind of route. Write train or shunt.");
        }
        return TRAIN.contains(word) ? RouteKind.TRAIN : RouteKind.SHUNT;
    }

    /** A classic table gives the last section a column of its own. */
    private void readSections() throws CellException {
        List<String> sections = new ArrayList<>(sections(Column.THROUGH));
        String last = sectionOf(cells.name(Column.END_TRACK));
        if (!last.isEmpty() && (sections.isEmpty() || !last.equals(sections.get(sections.size() - 1)))) {
            sections.add(last);
        }
        if (sections.isEmpty()) {
            throw new CellException(Column.THROUGH, "The row names no track that the route enters.");
        }
        draft.sections = sections;
    }

    private void readEnd() throws CellException {
        String end = cells.name(Column.END_SIGNAL);
        String last = draft.sections.get(draft.sections.size() - 1);
        boolean consent = LINE_CONSENT.contains(Column.letters(end)) && !end.matches(".*\\d.*");
        if (cells.is(last, Kind.LINE) && (end.isEmpty() || consent || end.equals(last))) {
            endAt(last, ElementKind.LINE);
        } else if (consent && signal(end).isEmpty()) {
            throw new CellException(
                    cells.headings().has(Column.END_TRACK) ? Column.END_TRACK : Column.THROUGH,
                    "%s stands for line consent, but %s is not a line.".formatted(end, last));
        } else if (end.isEmpty()) {
            endAt(bufferAt(last), ElementKind.BUFFER);
        } else {
            endAt(end, signal(end).isEmpty() && cells.is(end, Kind.BUFFER) ? ElementKind.BUFFER : ElementKind.SIGNAL);
        }
    }

    private void endAt(String name, ElementKind kind) {
        draft.to = name;
        draft.toKind = kind;
    }

    private String bufferAt(String section) throws CellException {
        List<String> buffers = layout.nodes().stream()
                .filter(node -> node.element() instanceof Buffer
                        && section.equals(node.ends().get(0).joined().node().section()))
                .map(node -> node.element().getName())
                .toList();
        if (buffers.size() != 1) {
            throw new CellException(
                    Column.END_SIGNAL,
                    buffers.isEmpty()
                            ? "The end signal is missing, and %s ends neither in a line nor at a buffer."
                                    .formatted(section)
                            : "Name the buffer that the route ends at: %s.".formatted(Wording.or(buffers)));
        }
        return buffers.get(0);
    }

    /** The language has no word for the track in front of the start signal, so that is checked here. */
    private void checkStartTrack() throws CellException {
        String stated = cells.name(Column.START_TRACK);
        Optional<String> actual =
                signal(draft.from).map(layout::placeOf).map(end -> end.node().section());
        if (!stated.isEmpty() && actual.isPresent() && !actual.get().equals(sectionOf(stated))) {
            findings.inCell(
                    SheetCheck.TABLE_WRONG_TRACK,
                    cells.row(),
                    Column.START_TRACK,
                    "A train waits for signal %s on %s, not on %s.".formatted(draft.from, actual.get(), stated));
        }
    }

    /** A spreadsheet takes 1+ for the number 1. The layout still has to agree with the position that is assumed. */
    private List<PointSetting> settings(Column column) throws CellException {
        String cell = cells.headings().cell(cells.row(), column);
        if (!cell.matches("\\d+") || !cells.is(cell, Kind.POINT) && !cells.is(cell, Kind.SLIP)) {
            return cells.settings(column);
        }
        findings.inCell(
                SheetCheck.TABLE_SIGN_LOST,
                cells.row(),
                column,
                "%s is read as %1$s+, which a spreadsheet turns into a number. Write %1$sP, or format the column as text."
                        .formatted(cell));
        return List.of(new PointSetting(cell, PointPosition.STRAIGHT));
    }

    private List<String> sections(Column column) throws CellException {
        return cells.names(column, name -> cells.is(name, Kind.SECTION) || cells.is(name, Kind.TRACK)).stream()
                .map(this::sectionOf)
                .toList();
    }

    /** A track that lies in a section stands for that section. */
    private String sectionOf(String name) {
        return cells.station().named(name).stream()
                .filter(named -> named instanceof Track && !cells.is(name, Kind.SECTION))
                .map(track -> ((Named) track.eContainer()).getName())
                .findFirst()
                .orElse(name);
    }

    private Optional<SignalPost> signal(String name) {
        return cells.station().named(name).stream()
                .filter(SignalPost.class::isInstance)
                .map(SignalPost.class::cast)
                .findFirst();
    }
}
