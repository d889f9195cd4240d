package org.railbench.model.diagnostics;

/** One finding, for the command line, the editor and the language server alike. */
public record Diagnostic(Check check, String message, Location location) {
    public boolean isError() {
        return check.severity() == Severity.ERROR;
    }
}
