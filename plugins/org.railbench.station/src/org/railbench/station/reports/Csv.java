package org.railbench.station.reports;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which every cell stays text when a spreadsheet opens it. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    private Csv() {}

    public static void writeRow(List<String> cells, Appendable out) throws IOException {
        // One append a row: the matrix of a large area has millions of cells.
        StringBuilder row = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (cell.isEmpty() && column > 0) {
                row.append(',');
            } else {
                CSVFormat.RFC4180.print(looksLikeFormula(cell) ? "'" + cell : cell, row, column == 0);
            }
        }
        out.append(row.append("\r\n"));
    }

    private static boolean looksLikeFormula(String cell) {
        return !cell.isBlank() && FORMULA_STARTS.indexOf(cell.stripLeading().charAt(0)) >= 0;
    }
}
