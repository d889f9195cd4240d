package org.railbench.plan;

import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle in grid units. */
public record Box(double left, double top, double right, double bottom) {
    /** The smallest box around the spots; an empty one at the origin if there are none. */
    public static Box around(List<Spot> spots) {
        return union(spots.stream().map(spot -> new Box(spot.x(), spot.y(), spot.x(), spot.y())));
    }

    public static Box union(Stream<Box> boxes) {
        return boxes.reduce((one, other) -> new Box(
                        Math.min(one.left, other.left),
                        Math.min(one.top, other.top),
                        Math.max(one.right, other.right),
                        Math.max(one.bottom, other.bottom)))
                .orElse(new Box(0, 0, 0, 0));
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Spot centre() {
        return new Spot((left + right) / 2, (top + bottom) / 2);
    }

    public boolean contains(Spot spot) {
        return left <= spot.x() && spot.x() <= right && top <= spot.y() && spot.y() <= bottom;
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
}
