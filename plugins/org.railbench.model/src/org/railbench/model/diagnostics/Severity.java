package org.railbench.model.diagnostics;

import java.util.Locale;

public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
