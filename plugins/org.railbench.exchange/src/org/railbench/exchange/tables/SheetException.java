package org.railbench.exchange.tables;

import java.nio.file.Path;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;

/** A file that holds no table that can be read. */
final class SheetException extends Exception {
    private static final long serialVersionUID = 1L;

    private final SheetCheck check;
    private final int row;

    SheetException(String message) {
        this(SheetCheck.TABLE_UNREADABLE, 1, message);
    }

    SheetException(SheetCheck check, int row, String message) {
        super(message);
        this.check = check;
        this.row = row;
    }

    Diagnostic in(Path file) {
        return new Diagnostic(check, getMessage(), new Location(file.toString(), row, 1, 0, ""));
    }
}
