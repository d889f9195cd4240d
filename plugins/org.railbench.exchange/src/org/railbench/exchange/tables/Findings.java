package org.railbench.exchange.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;

/** Collects findings, and places them in the sheet: the line is the row's number, and the column the column's. */
final class Findings {
    private final Path file;
    private final Headings headings;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    Findings(Path file, Headings headings) {
        this.file = file;
        this.headings = headings;
    }

    /** A finding about a column that the table lacks is placed at the row's start signal. */
    void inCell(Check check, SheetRow row, Column column, String message) {
        int place = headings.places().getOrDefault(column, headings.places().get(Column.START_SIGNAL));
        String cell = headings.has(column)
                ? ", column %s (%s)".formatted(Headings.letterOf(place), headings.textAt(place))
                : "";
        at(check, row.number(), place, "Row " + row.number() + cell + ": " + message);
    }

    void inTable(Check check, String message) {
        at(check, headings.lastRow(), 0, message);
    }

    void at(Check check, int row, int place, String message) {
        add(new Diagnostic(check, message, new Location(file.toString(), row, place + 1, 0, "")));
    }

    void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    List<Diagnostic> inOrder() {
        Comparator<Location> order = Comparator.comparing(Location::file)
                .thenComparingInt(Location::line)
                .thenComparingInt(Location::column);
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::location, order))
                .toList();
    }
}
