package org.railbench.dsl;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** Every finding about a file as text, before any station in it is looked at. */
public enum TextCheck implements Check {
    EMPTY_FILE,
    FILE_TOO_LARGE,
    NOT_TEXT,
    ENCODING,
    LANGUAGE_VERSION,
    SYNTAX,
    BAD_TOKEN,
    DUPLICATE_STATION;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }
}
