package org.railbench.cegnet.status;

import org.railbench.model.diagnostics.Wording;

/** How a car faces, compared with the master. */
public enum Orientation {
    SAME,
    OPPOSITE,
    UNKNOWN;

    public static Orientation sameIf(boolean same) {
        return same ? SAME : OPPOSITE;
    }

    public String word() {
        return Wording.word(this);
    }
}
