package org.railbench.model.diagnostics;

public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
        return Wording.word(this);
    }
}
