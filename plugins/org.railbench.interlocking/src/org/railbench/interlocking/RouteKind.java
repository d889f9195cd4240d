package org.railbench.interlocking;

import java.util.Locale;

public enum RouteKind {
    TRAIN,
    SHUNT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
