package org.railbench.cegnet.config;

import org.railbench.model.diagnostics.Wording;

/** What a car is in a formed consist. Each message has a port for either role. */
public enum Role {
    MASTER,
    SLAVE;

    public String word() {
        return Wording.word(this);
    }
}
