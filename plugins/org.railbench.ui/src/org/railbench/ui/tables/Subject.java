package org.railbench.ui.tables;

import org.railbench.model.rail.Kind;

/** A declaration that a line of a table is about. */
record Subject(Kind kind, String name) {
    static Subject route(String id) {
        return new Subject(Kind.ROUTE, id);
    }
}
