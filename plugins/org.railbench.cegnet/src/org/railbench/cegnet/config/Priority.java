package org.railbench.cegnet.config;

import org.railbench.model.diagnostics.Wording;

/** A unit forwards high priority at once, and low priority in its next cycle. */
public enum Priority {
    HIGH,
    LOW;

    /** The destination port alone decides. */
    public static Priority ofPort(int port) {
        return port < Protocol.FIRST_LOW_PRIORITY_PORT ? HIGH : LOW;
    }

    public String word() {
        return Wording.word(this);
    }
}
