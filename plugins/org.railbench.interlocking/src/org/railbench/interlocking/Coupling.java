package org.railbench.interlocking;

import java.util.List;

/** Points and derailers that move together: all lie as listed, or all lie the other way. */
public record Coupling(List<PointSetting> members) {
    public Coupling {
        members = List.copyOf(members);
    }
}
