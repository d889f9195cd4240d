package org.railbench.interlocking;

import java.util.Optional;

/** What the field reports about one element. An empty value means unknown. */
public sealed interface Reading {
    record Section(String name, Occupancy occupancy) implements Reading {}

    /**
     * A point, slip or derailer.
     *
     * @param detected false if the position is only what the field has been told and has acknowledged
     */
    record Point(String name, Optional<PointPosition> position, boolean detected) implements Reading {}

    /** What a signal is read back to show; empty if its module is lost, disagrees, or proves its lamp dark. */
    record Signal(String name, Optional<Aspect> aspect) implements Reading {}

    /** Whether a level crossing is closed to the road; empty while it moves. */
    record Crossing(String name, Optional<Boolean> closed) implements Reading {}

    /** Whether the neighbour gives consent, on a line that has that input. */
    record Consent(String line, Optional<Boolean> given) implements Reading {}
}
