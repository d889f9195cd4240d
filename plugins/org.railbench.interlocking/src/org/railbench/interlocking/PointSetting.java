package org.railbench.interlocking;

/** A point, slip or derailer in one position. The three share one set of names. */
public record PointSetting(String point, PointPosition position) {
    public PointSetting opposite() {
        return new PointSetting(point, position.opposite());
    }

    @Override
    public String toString() {
        return point + " " + position;
    }
}
