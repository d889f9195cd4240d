package org.railbench.plan;

/** The lanes of a layout, as far as its spacing depends on them. */
interface Heights {
    /** Before any lane is known. */
    Heights FLAT = vertex -> 0;

    double heightOf(Vertex vertex);

    /** The height of the lane that the rail from this end leads to. */
    default double heightBeyond(End end) {
        return heightOf(end.joined.vertex);
    }

    /** Whether that lane is the rail's own, between two slanted ports. */
    default boolean isDetour(End end) {
        return heightBeyond(end) != heightOf(end.joined.vertex);
    }

    /** Downwards, from an element to the lane beyond this end of it. */
    default double rise(End end) {
        return heightBeyond(end) - heightOf(end.vertex);
    }
}
