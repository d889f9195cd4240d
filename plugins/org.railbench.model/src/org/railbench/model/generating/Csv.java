package org.railbench.model.generating;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which every cell stays text when a spreadsheet opens it. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    private Csv() {}

    public static void writeRow(List<String> cells, Appendable out) throws IOException {
        out.append(row(cells));
    }

    /** With its line end. */
    public static String row(List<String> cells) {
        StringBuilder row = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (cell.isEmpty() && column > 0) {
                row.append(',');
            } else {
                print(looksLikeFormula(cell) ? "'" + cell : cell, row, column == 0);
            }
        }
        return row.append("\r\n").toString();
    }

    private static void print(String cell, StringBuilder row, boolean first) {
        try {
            CSVFormat.RFC4180.print(cell, row, first);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static boolean looksLikeFormula(String cell) {
        return !cell.isBlank() && FORMULA_STARTS.indexOf(cell.stripLeading().charAt(0)) >= 0;
    }
}
