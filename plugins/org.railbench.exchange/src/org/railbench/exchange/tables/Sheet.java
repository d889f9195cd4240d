package org.railbench.exchange.tables;

import java.util.ArrayList;
import java.util.List;

/** The rows of a sheet that are not blank. The one sheet of a text file has no name. */
final class Sheet {
    private static final int MOST_ROWS = 20_000;

    private final String name;
    private final List<SheetRow> rows = new ArrayList<>();

    Sheet(String name) {
        this.name = name;
    }

    void add(int number, List<String> cells) throws SheetException {
        SheetRow row = SheetRow.of(number, cells);
        if (row.cells().isEmpty()) {
            return;
        }
        if (rows.size() == MOST_ROWS) {
            throw new SheetException(
                    SheetCheck.TABLE_UNREADABLE,
                    number,
                    "The sheet has more than the limit of " + MOST_ROWS + " rows.");
        }
        rows.add(row);
    }

    String name() {
        return name;
    }

    List<SheetRow> rows() {
        return rows;
    }
}
