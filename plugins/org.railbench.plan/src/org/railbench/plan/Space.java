package org.railbench.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers what has been drawn where, so that labels and signals can keep clear of it. */
final class Space {
    private static final double CELL = 8;
    private static final double STEP = 0.3;
    /** Bounds the work on a rail that a stray coordinate has made very long. */
    private static final int MOST_STEPS = 400;

    private final Map<Long, List<Box>> cells = new HashMap<>();

    void take(Shape shape) {
        if (shape instanceof Shape.Stroke stroke) {
            for (int next = 1; next < stroke.corners().size(); next++) {
                takeLine(stroke.corners().get(next - 1), stroke.corners().get(next));
            }
        } else {
            take(shape.bounds().grown(shape instanceof Shape.Text ? 0.1 : 0));
        }
    }

    private void takeLine(Spot from, Spot to) {
        double piece = from.x() == to.x() || from.y() == to.y() ? CELL : STEP;
        int steps = (int) Math.ceil(from.distanceTo(to) / piece);
        Spot step = to.minus(from).times(1.0 / Math.max(1, steps));
        for (int done = 0; done < Math.min(steps, MOST_STEPS); done++) {
            Spot start = from.plus(step.times(done));
            Spot end = start.plus(step);
            take(new Box(
                            Math.min(start.x(), end.x()),
                            Math.min(start.y(), end.y()),
                            Math.max(start.x(), end.x()),
                            Math.max(start.y(), end.y()))
                    .grown(0.12));
        }
    }

    private void take(Box box) {
        cellsOf(box)
                .forEach(cell ->
                        cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(box));
    }

    boolean isFree(Box box) {
        for (Long cell : cellsOf(box)) {
            for (Box taken : cells.getOrDefault(cell, List.of())) {
                if (taken.overlaps(box)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Writes a name at the nearest free place around a spot, trying first above it (-1) or below it (1). */
    Shape.Text label(Ink ink, String name, Spot near, int side) {
        String text = Shape.Text.shortened(name);
        double stride = Math.max(0.5, Shape.Text.widthOf(text) / 4);
        Shape.Text best = new Shape.Text(ink, near.plus(0, side), text);
        double lowest = Double.MAX_VALUE;
        for (int row : new int[] {side, -side, 2 * side, -2 * side, 3 * side, -3 * side}) {
            for (int column : new int[] {0, -1, 1, -2, 2, -3, 3, -4, 4, -6, 6}) {
                double cost = 2.5 * Math.abs(row) + Math.abs(column) * stride + (row * side < 0 ? 1.2 : 0);
                if (cost >= lowest) {
                    continue;
                }
                Shape.Text tried = new Shape.Text(ink, near.plus(column * stride, row * 1.05), text);
                if (isFree(tried.bounds())) {
                    lowest = cost;
                    best = tried;
                }
            }
        }
        take(best);
        return best;
    }

    private static List<Long> cellsOf(Box box) {
        List<Long> found = new ArrayList<>(4);
        for (long x = cell(box.left()); x <= cell(box.right()); x++) {
            for (long y = cell(box.top()); y <= cell(box.bottom()); y++) {
                found.add(x * 1_000_003 + y);
            }
        }
        return found;
    }

    private static long cell(double coordinate) {
        return (long) Math.floor(coordinate / CELL);
    }
}
