package org.railbench.cegnet.config;

import java.util.Locale;

/** What a car is in a formed consist. Each message has a port for either role. */
public enum Role {
    MASTER,
    SLAVE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
