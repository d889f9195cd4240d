package org.railbench.exchange.tables;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** Every finding about a spreadsheet itself. What its routes get wrong is found by the station's checks. */
public enum SheetCheck implements Check {
    TABLE_UNREADABLE(Severity.ERROR),
    TABLE_HEADINGS(Severity.ERROR),
    TABLE_CELL(Severity.ERROR),
    TABLE_WRONG_TRACK(Severity.ERROR),
    TABLE_SIGN_LOST(Severity.WARNING),
    TABLE_PART_SKIPPED(Severity.WARNING),
    TABLE_LACKS_ROUTE(Severity.WARNING),
    TABLE_LACKS_CONFLICT(Severity.WARNING);

    private final Severity severity;

    SheetCheck(Severity severity) {
        this.severity = severity;
    }

    @Override
    public Severity severity() {
        return severity;
    }
}
