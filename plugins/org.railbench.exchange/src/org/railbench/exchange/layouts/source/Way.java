package org.railbench.exchange.layouts.source;

import java.util.OptionalInt;

/**
 * A way from one stretch into another, open in both directions.
 *
 * @param speed in km/h
 */
public record Way(Stretch.End one, Stretch.End other, Course course, OptionalInt speed) {
    public enum Course {
        STRAIGHT,
        DIVERGING,
        UNKNOWN
    }

    public Way(Stretch.End one, Stretch.End other, Course course) {
        this(one, other, course, OptionalInt.empty());
    }

    public boolean touches(Stretch.End end) {
        return one.equals(end) || other.equals(end);
    }

    public boolean meets(Way way) {
        return touches(way.one) || touches(way.other);
    }

    /** Where it leads from that end. */
    public Stretch.End from(Stretch.End end) {
        return one.equals(end) ? other : one;
    }
}
