package org.railbench.model.diagnostics;

/** Findings about names and values, which any block can have. */
public enum CommonCheck implements Check {
    DUPLICATE_NAME,
    UNKNOWN_NAME,
    STATED_TWICE,
    BAD_VALUE,
    EMPTY_BLOCK;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }
}
