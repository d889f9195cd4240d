package org.railbench.firmware;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** What a station can ask for that its modules cannot do. */
public enum FirmwareCheck implements Check {
    MODULE_BAUD,
    MODULE_FRAMING,
    MODULE_TABLE_FULL,
    REGISTER_RESERVED;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }
}
