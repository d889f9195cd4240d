package org.railbench.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Where a level crossing is drawn, and the heights of the outermost rails that its upright road crosses. */
record RoadSite(Spot at, double top, double bottom) {
    /** A road at a joint lies on the section beyond it too. */
    private static final double JOINT_REACH = 2;

    static RoadSite amid(List<List<Vertex>> sections) {
        Box span = Box.around(
                sections.stream().map(members -> members.get(0).centre()).toList());
        return new RoadSite(span.centre(), span.top(), span.bottom());
    }

    /** Straight above or below the wanted spot; empty if a road there would miss one of the sections. */
    static Optional<RoadSite> near(Spot wanted, List<List<Vertex>> sections) {
        List<Spot> crossed =
                sections.stream().map(members -> nearest(members, wanted)).toList();
        DoubleSummaryStatistics misses = crossed.stream()
                .mapToDouble(spot -> Math.abs(spot.x() - wanted.x()))
                .summaryStatistics();
        if (misses.getMin() > 0 || misses.getMax() > JOINT_REACH) {
            return Optional.empty();
        }
        Box span = Box.around(crossed);
        Spot at = new Spot(wanted.x(), between(wanted.y(), span.top(), span.bottom()));
        return Optional.of(new RoadSite(at, span.top(), span.bottom()));
    }

    private static Spot nearest(List<Vertex> members, Spot wanted) {
        List<Spot> spots = new ArrayList<>();
        for (Vertex member : members) {
            for (Symbol.Leg leg : TrackMarks.legs(member)) {
                List<Spot> rail = leg.rail().corners();
                for (int next = 0; next < rail.size(); next++) {
                    spots.add(abreast(rail.get(Math.max(0, next - 1)), rail.get(next), wanted));
                }
            }
        }
        return Collections.min(
                spots,
                Comparator.<Spot>comparingDouble(spot -> Math.abs(spot.x() - wanted.x()))
                        .thenComparingDouble(wanted::distanceTo));
    }

    /** The spot of a straight rail that is most nearly above or below the wanted one. */
    private static Spot abreast(Spot from, Spot to, Spot wanted) {
        double x = between(wanted.x(), from.x(), to.x());
        return from.x() == to.x()
                ? new Spot(x, between(wanted.y(), from.y(), to.y()))
                : new Spot(x, from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
    }

    private static double between(double value, double one, double other) {
        return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
    }
}
