package org.railbench.interlocking;

import java.util.List;

/** The field bus and the modules on it. A station that is not wired has no modules. */
public record Wiring(Bus bus, List<FieldModule> modules) {
    public Wiring {
        modules = List.copyOf(modules);
    }
}
