package org.railbench.ui.monitor.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.railbench.plan.Spot;

/** Measures along a line of corners. */
record Rail(List<Spot> corners) {

    private static final double SHORTEST_WITH_A_SIGN = 0.8;

    static Spot across(Spot ahead) {
        return new Spot(-ahead.y(), ahead.x());
    }

    /** Visits evenly spread places on each straight piece, with the unit step ahead. */
    void every(double spacing, BiConsumer<Spot, Spot> visitor) {
        for (int piece = 1; piece < corners.size(); piece++) {
            Spot from = corners.get(piece - 1);
            Spot step = corners.get(piece).minus(from);
            double length = step.distanceTo(Spot.ORIGIN);
            long places = length < SHORTEST_WITH_A_SIGN ? 0 : Math.max(1, Math.round(length / spacing));
            for (int place = 0; place < places; place++) {
                visitor.accept(from.plus(step.times((place + 0.5) / places)), step.times(1 / length));
            }
        }
    }

    /** Without its first so many units; a short rail keeps a stub. */
    List<Spot> shortenedBy(double gap) {
        double left = Math.min(gap, length() * 0.8);
        for (int piece = 1; piece < corners.size(); piece++) {
            Spot from = corners.get(piece - 1);
            double length = from.distanceTo(corners.get(piece));
            if (length > left) {
                List<Spot> rest = new ArrayList<>(corners.subList(piece, corners.size()));
                rest.add(0, from.plus(corners.get(piece).minus(from).times(left / length)));
                return rest;
            }
            left -= length;
        }
        return corners;
    }

    List<Spot> reversed() {
        List<Spot> back = new ArrayList<>(corners);
        Collections.reverse(back);
        return back;
    }

    double length() {
        return IntStream.range(1, corners.size())
                .mapToDouble(piece -> corners.get(piece - 1).distanceTo(corners.get(piece)))
                .sum();
    }
}
