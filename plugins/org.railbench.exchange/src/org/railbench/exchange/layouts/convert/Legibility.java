package org.railbench.exchange.layouts.convert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.plan.Box;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;

/** Judges a plan: no rail, text or buffer stop may lie on another. */
final class Legibility {
    private static final double CELL = 0.4;

    /** Neighbours' rails meet, so this much of each end is not looked at. */
    private static final double JOINT = 1.2;

    /** A plan with more rail than this, in grid units, is not worth the time. */
    private static final double MOST_RAIL = 200_000;

    private record Cell(long x, long y) {
        Cell(Spot spot) {
            this((long) Math.floor(spot.x() / CELL), (long) Math.floor(spot.y() / CELL));
        }
    }

    private final Map<Cell, Object> owners = new HashMap<>();
    private boolean clear = true;
    private double rail;

    private Legibility() {}

    static boolean isReadable(Plan plan) {
        Legibility judge = new Legibility();
        for (Symbol symbol : plan.symbols()) {
            symbol.legs().forEach(leg -> judge.trace(leg.rail().corners(), leg.end()));
            symbol.marks().stream().filter(Shape.Text.class::isInstance).forEach(text -> judge.cover(text, text));
            if (symbol.legs().size() == 1) {
                symbol.marks().stream()
                        .filter(Shape.Stroke.class::isInstance)
                        .forEach(mark -> judge.cover(mark, symbol.legs().get(0).end()));
            }
        }
        return judge.clear;
    }

    private void trace(List<Spot> corners, Object owner) {
        Spot last = corners.get(corners.size() - 1);
        for (int corner = 1; corner < corners.size() && clear; corner++) {
            Spot from = corners.get(corner - 1);
            double length = from.distanceTo(corners.get(corner));
            rail += length;
            clear = rail < MOST_RAIL;
            for (int step = 0; step * CELL / 2 < length && clear; step++) {
                Spot spot = from.plus(corners.get(corner).minus(from).times(step * CELL / 2 / length));
                if (spot.distanceTo(last) > JOINT && spot.distanceTo(corners.get(0)) > JOINT) {
                    // Two cells wide, so that diagonals cannot slip through one another.
                    claim(new Cell(spot), owner);
                    claim(new Cell(spot.plus(CELL, 0)), owner);
                }
            }
        }
    }

    private void cover(Shape shape, Object owner) {
        Box box = shape.bounds().grown(-CELL / 2);
        Cell first = new Cell(new Spot(box.left(), box.top()));
        Cell last = new Cell(new Spot(box.right(), box.bottom()));
        for (long x = first.x(); x <= last.x(); x++) {
            for (long y = first.y(); y <= last.y(); y++) {
                claim(new Cell(x, y), owner);
            }
        }
    }

    private void claim(Cell cell, Object owner) {
        Object earlier = owners.putIfAbsent(cell, owner);
        clear &= earlier == null || earlier.equals(owner);
    }
}
