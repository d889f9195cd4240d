package org.railbench.exchange.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Named;
import org.railbench.station.StationAnalysis;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/**
 * An interlocking table from a spreadsheet, checked against a station's layout.
 *
 * @param diagnostics in the table's file the line is the number of the row, and the column that of the column
 * @param text the station's whole file with the table in it; empty if there is any error
 * @param routes how many the table states
 * @param added the ids of those that the station lacked
 * @param changed the ids of those that the station had otherwise
 */
public record TableImport(
        List<Diagnostic> diagnostics, Optional<String> text, int routes, List<String> added, List<String> changed) {

    /** Reads a CSV or .xlsx file for one station of a checked document. Nothing is written. */
    public static TableImport read(Path table, RailDocument document, StationAnalysis station) throws IOException {
        if (station.layout().isEmpty()) {
            return refused(document.errors());
        }
        StationIndex index = station.index();
        try {
            List<Sheet> sheets = SheetFile.read(
                    table, index.all(Named.class).stream().map(Names::nameOf).toList());
            return new TableReader(table, sheets, index).readInto(document, station);
        } catch (SheetException unreadable) {
            return refused(List.of(unreadable.in(table)));
        }
    }

    private static TableImport refused(List<Diagnostic> errors) {
        return new TableImport(errors, Optional.empty(), 0, List.of(), List.of());
    }

    /** What the table does to the station, in a sentence or two. */
    public String summary() {
        if (text.isEmpty()) {
            return "The table cannot be used: "
                    + Wording.count(
                            diagnostics.stream().filter(Diagnostic::isError).count(), "error") + ".";
        }
        return "The table agrees with the layout. It has %s: %d new, %d changed%s and %d as before."
                .formatted(
                        Wording.count(routes, "route"),
                        added.size(),
                        changed.size(),
                        changed.isEmpty() ? "" : " (" + Wording.and(changed) + ")",
                        routes - added.size() - changed.size());
    }
}
