package org.railbench.ui.tables;

import java.util.BitSet;
import java.util.Comparator;

/**
 * The part of the conflict matrix that a filter leaves.
 *
 * @param rows rows of the sheet, ascending: the routes that match
 * @param columns likewise: those routes and all that conflict with them, so that a filter hides no conflict
 */
record Matrix(RouteSheet sheet, int[] rows, int[] columns, String longestId) {
    static Matrix of(RouteSheet sheet, String filter) {
        int[] rows = sheet.rowsMatching(filter);
        BitSet columns = new BitSet();
        for (int row : rows) {
            columns.set(row);
            columns.or(sheet.conflictsOf(row));
        }
        String longest = columns.stream()
                .mapToObj(sheet::id)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return new Matrix(sheet, rows, columns.stream().toArray(), longest);
    }

    boolean isConflict(int row, int column) {
        return sheet.conflictsOf(rows[row]).get(columns[column]);
    }
}
