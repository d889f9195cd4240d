package org.railbench.dsl.text;

import org.railbench.dsl.TextCheck;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;

/** A file can be opened, but what it holds is not text that Railbench takes. */
public final class UnreadableTextException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    UnreadableTextException(TextCheck check, Location location, String message) {
        super(message);
        diagnostic = new Diagnostic(check, message, location);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
