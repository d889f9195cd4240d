package org.railbench.plan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The automatic layout of one connected part: the order of its rails, then their lanes, then their lengths. */
final class Draft {
    private static final int MOST_ROUNDS = 3;
    private static final int MOST_WAYS_BACK = 8;
    private static final int MOST_ELEMENTS_TRIED = 1500;

    private final List<Stop> elements;
    private final List<Rail> detours = new ArrayList<>();
    private Lanes lanes;
    private Columns columns;

    private Draft(List<Vertex> part, Arrangement arrangement) {
        Network network = arrangement.network();
        List<Stop> order = arrangement.order();
        elements = order.stream().filter(stop -> stop.vertex != null).toList();
        List<Rail> crooked = network.rails.stream()
                .filter(arrangement.sweep(order, beside -> {})::isBent)
                .toList();
        for (int round = 0; round == 0 || round < MOST_ROUNDS && !crooked.isEmpty(); round++) {
            detours.addAll(crooked);
            lanes = new Lanes(part, arrangement, order, detours);
            columns = new Columns(order, arrangement.clusters(), lanes);
            // Where something must lie between the points of a crossover, its rail has to run level for a while.
            crooked = network.rails.stream()
                    .filter(rail -> rail.isCrossover() && !lanes.isDetour(rail.from()) && columns.slack(rail) > 0)
                    .toList();
        }
    }

    /** @param part in the order of the first choice. If rails then cross, other ways back are tried for its ovals. */
    static Draft of(Facings facings, List<Vertex> part) {
        Arrangement best = Arrangement.best(new Network(part));
        if (!facings.hasOval()) {
            return new Draft(part, best);
        }
        int chosen = 0;
        int choices = Math.min(MOST_WAYS_BACK, MOST_ELEMENTS_TRIED / part.size());
        for (int choice = 1; choice < choices && best.crossings() > 0; choice++) {
            Arrangement other = Arrangement.best(new Network(facings.leftToRight(choice)));
            if (other.crossings() < best.crossings()) {
                best = other;
                chosen = choice;
            }
        }
        // The elements must face again as they did for the arrangement.
        return new Draft(facings.leftToRight(chosen), best);
    }

    /** Gives every element its corners, and returns the height of the lowest lane. */
    double putBelow(double top) {
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        elements.stream().mapToDouble(stop -> lanes.heightOf(stop.vertex)),
                        detours.stream().mapToDouble(rail -> lanes.heightBeyond(rail.from())))
                .summaryStatistics();
        Spot shift =
                new Spot(-elements.stream().mapToDouble(columns::left).min().orElseThrow(), top - heights.getMin());
        for (Stop stop : elements) {
            double y = lanes.heightOf(stop.vertex);
            stop.vertex.corners = Polylines.withoutRepeats(
                    List.of(shift.plus(columns.left(stop), y), shift.plus(columns.right(stop), y)));
        }
        for (Rail rail : detours) {
            if (!rail.from().vertex.placed && !rail.to().vertex.placed) {
                rail.from().detour = OptionalDouble.of(shift.y() + lanes.heightBeyond(rail.from()));
                rail.to().detour = rail.from().detour;
            }
        }
        return shift.y() + heights.getMax();
    }
}
