package org.railbench.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.interlocking.ElementKind;

/** Keeps all that lies at one height in the order of the sweep: elements, and the rails that slant or turn past. */
final class Rows {
    private static final int STEP = Lanes.PITCH / 2;
    private static final double CLEARANCE = 2;
    private static final double LINE_REACH = 6;

    /** What a stop takes of one row, measured from its own place. Things on the same rail are spaced by that rail. */
    private record Touch(Stop stop, double from, double to, List<Rail> rails) {}

    private final Offsets offsets;
    private final Heights heights;
    private final Map<Long, Touch> last = new HashMap<>();

    Rows(Offsets offsets, Heights heights) {
        this.offsets = offsets;
        this.heights = heights;
    }

    void add(Stop stop) {
        if (stop.vertex == null) {
            addTurn(stop);
            return;
        }
        double y = heights.heightOf(stop.vertex);
        double beyond = Math.ceil(reachBeyond(stop));
        boolean endsOnTheLeft = stop.vertex.facing < 0;
        touch(
                y,
                new Touch(
                        stop,
                        endsOnTheLeft ? -beyond : 0,
                        Columns.width(stop) + (endsOnTheLeft ? 0 : beyond),
                        stop.rails()));
        for (Rail rail : stop.rails()) {
            if (rail.endAt(stop).isSlanted() && rail.endAt(stop).runsOn()) {
                addSlant(stop, rail, y);
            }
        }
    }

    /** Each point of a crossover has its half of the slant, and the row in the middle goes to the first. */
    private void addSlant(Stop stop, Rail rail, double y) {
        End end = rail.endAt(stop);
        double rise = heights.rise(end);
        boolean shared = rail.isCrossover() && !heights.isDetour(end);
        double own = shared ? Math.abs(rise) / 2 - (stop == rail.right() ? 1 : 0) : Math.abs(rise);
        for (int away = STEP; away <= own; away += STEP) {
            touch(y + Math.signum(rise) * away, new Touch(stop, end.side() * away, end.side() * away, List.of(rail)));
        }
    }

    /** The room for a line's arrow, or a buffer's name. */
    private static double reachBeyond(Stop stop) {
        if (stop.is(ElementKind.BUFFER)) {
            return 1 + Shape.Text.widthOf(Shape.Text.shortened(stop.vertex.element.name()));
        }
        return stop.is(ElementKind.LINE) ? LINE_REACH : 0;
    }

    private void addTurn(Stop turn) {
        List<Rail> rails = turn.rails();
        double one = heights.heightOf(rails.get(0).beyond(turn).vertex);
        double other = heights.heightOf(rails.get(1).beyond(turn).vertex);
        double bulge = turn.in.isEmpty() ? -CLEARANCE : CLEARANCE;
        for (double y = Math.min(one, other); y <= Math.max(one, other); y += STEP) {
            touch(y, new Touch(turn, Math.min(0, bulge), Math.max(0, bulge), rails));
        }
    }

    private void touch(double y, Touch touch) {
        Touch before = last.put(Math.round(y / STEP), touch);
        if (before != null && before.stop() != touch.stop() && Collections.disjoint(before.rails(), touch.rails())) {
            offsets.keepApart(before.stop(), touch.stop(), before.to() + 2 * CLEARANCE - touch.from());
        }
    }
}
