package org.railbench.exchange.layouts;

import org.railbench.model.diagnostics.Diagnostic;

/** Says where and why a file cannot be imported. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    ImportException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
