package org.railbench.exchange.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Row;
import org.railbench.station.StationAnalysis;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Finds the table among the sheets, reads its rows, and says what it passed over. */
final class TableReader {
    private final StationIndex index;
    private final Sheet sheet;
    private final Headings headings;
    private final Findings findings;

    /** Of several tables, it takes the one on a sheet named after the station, or else the first. */
    TableReader(Path file, List<Sheet> sheets, StationIndex index) throws SheetException {
        this.index = index;
        List<Sheet> tables =
                sheets.stream().filter(each -> Headings.find(each).isPresent()).toList();
        sheet = tables.stream()
                .filter(each -> each.name().equalsIgnoreCase(index.station().getName()))
                .findFirst()
                .or(tables.stream()::findFirst)
                .orElseThrow(Headings::notFound);
        headings = Headings.find(sheet).orElseThrow();
        headings.check();
        findings = new Findings(file, headings);
        List<String> others = sheets.stream()
                .filter(each -> each != sheet && !each.rows().isEmpty())
                .map(Sheet::name)
                .toList();
        if (!others.isEmpty()) {
            findings.inTable(
                    SheetCheck.TABLE_PART_SKIPPED,
                    "Sheet %s is read, and not %s.".formatted(sheet.name(), Wording.or(others)));
        }
    }

    TableImport readInto(RailDocument document, StationAnalysis station) throws SheetException {
        Layout layout = station.layout().orElseThrow();
        List<SheetRow> rows = routeRows();
        reportUnreadColumns(rows);
        List<Draft> drafts = new ArrayList<>();
        for (SheetRow row : rows) {
            try {
                drafts.add(new RowReader(new Cells(row, headings, index), layout, findings).read());
            } catch (CellException unreadable) {
                findings.inCell(SheetCheck.TABLE_CELL, row, unreadable.column(), unreadable.getMessage());
            }
        }
        boolean complete = drafts.size() == rows.size();
        Set<Row> lacking = Pairing.pair(drafts, index, headings);
        Optional<ConflictColumn> conflicts = headings.has(Column.CONFLICTS) && complete
                ? Optional.of(new ConflictColumn(drafts, index, layout, headings, findings))
                : Optional.empty();
        MergedTable merged = new MergedTable(document, station, drafts);
        merged.report(headings, findings, complete);
        if (!findings.hasErrors()) {
            conflicts.ifPresent(column -> column.reportUnlisted(findings));
            lacking.forEach(row -> findings.inTable(
                    SheetCheck.TABLE_LACKS_ROUTE,
                    "The station has route %s, which is not in this table. It is kept.".formatted(Names.nameOf(row))));
        }
        Optional<String> text = findings.hasErrors() ? Optional.empty() : Optional.of(merged.text());
        return new TableImport(findings.inOrder(), text, rows.size(), merged.added(), merged.changed());
    }

    private List<SheetRow> routeRows() throws SheetException {
        List<SheetRow> rows = new ArrayList<>();
        for (SheetRow row : sheet.rows()) {
            if (row.number() <= headings.lastRow() || headings.areRepeatedIn(row)) {
                continue;
            }
            List<String> filled = row.filled();
            if (filled.size() == 1 && index.named(filled.get(0)).isEmpty()) {
                findings.at(
                        SheetCheck.TABLE_PART_SKIPPED,
                        row.number(),
                        row.cells().size() - 1,
                        "Row %d is taken for a caption: %s".formatted(row.number(), Headings.oneLine(filled.get(0))));
            } else {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new SheetException(
                    SheetCheck.TABLE_HEADINGS, headings.lastRow(), "There is no route under these headings.");
        }
        return rows;
    }

    private void reportUnreadColumns(List<SheetRow> rows) {
        Map<Integer, SheetRow> firstFilled = new TreeMap<>();
        for (SheetRow row : rows) {
            IntStream.range(0, row.cells().size())
                    .filter(place -> !row.cell(place).isEmpty())
                    .forEach(place -> firstFilled.putIfAbsent(place, row));
        }
        firstFilled.keySet().removeAll(headings.places().values());
        firstFilled.forEach((place, row) -> findings.at(
                SheetCheck.TABLE_PART_SKIPPED,
                row.number(),
                place,
                "Column %s is not read: %s."
                        .formatted(
                                Headings.letterOf(place),
                                headings.textAt(place).isEmpty()
                                        ? "it has no heading. In CSV, a cell that holds the separator must stand in quotes"
                                        : "its heading, " + headings.textAt(place)
                                                + ", is not one that Railbench knows")));
    }
}
