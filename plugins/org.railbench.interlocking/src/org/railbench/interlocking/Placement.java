package org.railbench.interlocking;

import java.util.List;

/** Where an element is drawn: one place on the grid, or the corners of a track. */
public record Placement(ElementKind kind, String name, List<GridPoint> corners) {
    public Placement {
        corners = List.copyOf(corners);
    }

    /** Grid units, x to the right and y downwards. */
    public record GridPoint(int x, int y) {}
}
