package org.railbench.plan;

import org.railbench.interlocking.Placement.GridPoint;

/** A place or a step on the plan, in grid units: x to the right and y downwards. */
public record Spot(double x, double y) {
    public static final Spot ORIGIN = new Spot(0, 0);

    public Spot {
        // Turns a negative zero into zero, so that equal places are equal.
        x += 0.0;
        y += 0.0;
    }

    public static Spot of(GridPoint point) {
        return new Spot(point.x(), point.y());
    }

    public GridPoint onGrid() {
        return new GridPoint((int) Math.round(x), (int) Math.round(y));
    }

    public Spot plus(double right, double down) {
        return new Spot(x + right, y + down);
    }

    public Spot plus(Spot step) {
        return plus(step.x, step.y);
    }

    public Spot minus(Spot other) {
        return plus(-other.x, -other.y);
    }

    public Spot times(double factor) {
        return new Spot(x * factor, y * factor);
    }

    public Spot midwayTo(Spot other) {
        return plus(other).times(0.5);
    }

    public double distanceTo(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
