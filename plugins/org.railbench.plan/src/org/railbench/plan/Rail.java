package org.railbench.plan;

/**
 * A connection that runs from left to right, or one half of a connection that turns back.
 *
 * @param from null at a turn, as is {@code to}
 */
record Rail(int number, Stop left, End from, Stop right, End to) {
    End endAt(Stop stop) {
        return stop == left ? from : to;
    }

    Stop beyond(Stop stop) {
        return stop == left ? right : left;
    }

    /** The element in whose lane it runs; null if it only slants from one lane to another. */
    Vertex levelWith() {
        if (from != null && !from.isSlanted()) {
            return from.vertex;
        }
        return to != null && !to.isSlanted() ? to.vertex : null;
    }

    boolean isCrossover() {
        return from != null && to != null && from.isSlanted() && to.isSlanted();
    }
}
