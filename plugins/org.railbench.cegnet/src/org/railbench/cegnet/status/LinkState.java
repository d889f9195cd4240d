package org.railbench.cegnet.status;

import org.railbench.model.diagnostics.Wording;

/** Whether an interface hears a neighbour. */
public enum LinkState {
    UP,
    DOWN,
    UNKNOWN;

    public static LinkState upIf(boolean up) {
        return up ? UP : DOWN;
    }

    public String word() {
        return Wording.word(this);
    }
}
