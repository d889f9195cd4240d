package org.railbench.plan;

import java.util.BitSet;
import java.util.List;
import org.railbench.interlocking.ElementKind;

/** Spaces the elements of a connected layout from left to right, with room for every rail to slant at 45 degrees. */
final class Columns {
    private static final int TRACK_LENGTH = 12;
    private static final int GAP = 2;

    private final List<Stop> order;
    private final Clusters clusters;
    private final Heights heights;
    private final Offsets offsets;
    /** By stop, how far a track is stretched to each side. */
    private final double[] backwards;

    private final double[] forwards;

    /** @param order that of the sweep which gave the heights */
    Columns(List<Stop> order, Clusters clusters, Heights heights) {
        this.order = order;
        this.clusters = clusters;
        this.heights = heights;
        offsets = new Offsets(order);
        backwards = new double[order.size()];
        forwards = new double[order.size()];
        Rows rows = new Rows(offsets, heights);
        for (Stop stop : order) {
            stop.in.forEach(rail -> offsets.keepApart(rail.left(), stop, distance(rail)));
            if (heights != Heights.FLAT) {
                rows.add(stop);
            }
        }
        order.forEach(stop -> stop.in.stream().filter(Rail::isCrossover).forEach(this::straighten));
        pullRight();
        order.stream().filter(stop -> stop.is(ElementKind.TRACK)).forEach(this::stretch);
    }

    double left(Stop stop) {
        return offsets.of(stop) - backwards[stop.number];
    }

    double right(Stop stop) {
        return offsets.of(stop) + width(stop) + forwards[stop.number];
    }

    static double width(Stop stop) {
        return stop.is(ElementKind.TRACK)
                ? TRACK_LENGTH + 2 * Math.ceil(Shape.Text.widthOf(Shape.Text.shortened(stop.vertex.element.name())) / 2)
                : 0;
    }

    private double distance(Rail rail) {
        return width(rail.left()) + gap(rail);
    }

    private double gap(Rail rail) {
        if (rail.from() == null || rail.to() == null) {
            return rail.left().is(ElementKind.TRACK) || rail.right().is(ElementKind.TRACK) ? 0 : 1;
        }
        Vertex one = rail.from().vertex;
        Vertex other = rail.to().vertex;
        double rise = Math.abs(heights.rise(rail.from()));
        if (heights.isDetour(rail.from())) {
            return rise + 2 * GAP + Math.abs(heights.rise(rail.to()));
        }
        if (rail.isCrossover()) {
            return Math.max(rise, GAP);
        }
        if (one.branches() && other.branches()) {
            return rise > 0 ? rise + GAP : 2 * GAP;
        }
        return rise + (one.is(ElementKind.TRACK) && other.is(ElementKind.TRACK) ? 0 : GAP);
    }

    /** How much longer the rail is than it needs to be. */
    double slack(Rail rail) {
        return offsets.of(rail.right()) - offsets.of(rail.left()) - distance(rail);
    }

    /** Brings the two points of a crossover up to each other for good, if nothing must lie between them. */
    private void straighten(Rail crossover) {
        if (offsets.push(crossover.left(), slack(crossover), stop -> stop == crossover.right())) {
            offsets.keepApart(crossover.right(), crossover.left(), -distance(crossover));
        }
    }

    /** Brings sidings up to their points, and leaves the slack to tracks, which can stretch. */
    private void pullRight() {
        BitSet loose = new BitSet();
        for (Stop stop : order) {
            loose.set(
                    stop.number, stop.is(ElementKind.TRACK) || stop.in.stream().allMatch(rail -> follows(rail, loose)));
        }
        for (int step = order.size() - 1; step >= 0; step--) {
            Stop stop = order.get(step);
            double wished = stop.out.stream()
                    .filter(rail -> !clusters.leadsToSiding(stop, rail))
                    .mapToDouble(this::slack)
                    .min()
                    .orElse(0);
            if (loose.get(stop.number) && !offsets.push(stop, wished, other -> isHeld(other, stop))) {
                offsets.push(stop, Math.min(wished, offsets.roomAfter(stop)), other -> true);
            }
        }
    }

    private boolean isHeld(Stop other, Stop moving) {
        return !clusters.hangs(other)
                || moving.out.stream().anyMatch(rail -> rail.right() == other && !clusters.leadsToSiding(moving, rail));
    }

    /** Whether the stop on the left of this rail will follow the one on its right. */
    private boolean follows(Rail rail, BitSet loose) {
        Stop before = rail.left();
        return before.is(ElementKind.TRACK)
                || before.vertex == null
                || clusters.leadsToSiding(rail.right(), rail)
                || loose.get(before.number) && before.out.size() == 1;
    }

    /** Of two tracks in a row, the first takes the room between them. */
    private void stretch(Stop track) {
        if (!track.out.isEmpty()) {
            forwards[track.number] = offsets.roomAfter(track);
        }
        if (!track.in.isEmpty() && !track.in.get(0).left().is(ElementKind.TRACK)) {
            backwards[track.number] = offsets.roomBefore(track);
        }
    }
}
