package org.railbench.cegnet.unit;

import org.railbench.cegnet.wire.Frame;

/** Hears what a unit does. It is called in the midst of the unit's work, so it must be quick. */
public interface UnitListener {
    /** A change worth a line in a log. */
    void tell(long now, String event);

    /** Another car's message has passed all checks, and its values can be read. */
    default void delivered(@SuppressWarnings("unused") Frame frame) {}
}
