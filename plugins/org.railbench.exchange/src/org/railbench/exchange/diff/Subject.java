package org.railbench.exchange.diff;

import org.railbench.interlocking.ElementKind;
import org.railbench.model.diagnostics.Wording;

/**
 * Something that can change, such as point 1 or route L-L1.
 *
 * @param name empty where a block has only one of the kind, as with its bus
 */
public record Subject(String kind, String name) {
    static final String STATION = "station";
    static final String ROUTE = "route";
    static final String MODULE = "module";
    static final Subject BUS = new Subject("bus", "");
    static final Subject TIMERS = new Subject("timers", "");
    static final Subject LINE_SPEED = new Subject("line speed", "");

    /** A consent counts as part of its line. */
    static Subject of(ElementKind kind, String name) {
        return new Subject(Wording.word(kind == ElementKind.CONSENT ? ElementKind.LINE : kind), name);
    }

    static Subject route(String id) {
        return new Subject(ROUTE, id);
    }

    static Subject module(int address) {
        return new Subject(MODULE, String.valueOf(address));
    }

    @Override
    public String toString() {
        return name.isEmpty() ? kind : kind + " " + name;
    }
}
