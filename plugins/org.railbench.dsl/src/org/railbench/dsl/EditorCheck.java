package org.railbench.dsl;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** What only an editor reports. The command line fails instead. */
enum EditorCheck implements Check {
    INTERNAL_ERROR;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }
}
