package org.railbench.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Passes over a layout from left to right, and puts the rails beside each other in an order from top to bottom. */
final class Sweep {
    private final Sides sides;
    private final BitSet contrary;
    private final List<Rail> beside = new ArrayList<>();
    /** The leading claims that have been decided to hold. */
    private final BitSet held = new BitSet();

    private final BitSet leavesAbove = new BitSet();
    private final BitSet arrivesAbove = new BitSet();
    private final List<Integer> troubles = new ArrayList<>();
    private int crossings;

    /**
     * @param contrary the stops at which a free choice goes the less usual way
     * @param observer is shown the rails from top to bottom whenever they change
     */
    Sweep(List<Stop> order, Sides sides, BitSet contrary, Consumer<List<Rail>> observer) {
        this.sides = sides;
        this.contrary = contrary;
        for (int step = 0; step < order.size(); step++) {
            Stop stop = order.get(step);
            int before = crossings;
            leave(stop, stop.in.isEmpty() ? start(stop) : arrive(stop));
            if (crossings > before) {
                troubles.add(step);
            }
            if (stop.in.size() != 1 || stop.out.size() != 1 || stop.vertex.branches()) {
                observer.accept(beside);
            }
        }
    }

    /** How often a rail crosses another. */
    int crossings() {
        return crossings;
    }

    /** The places in the order at which rails cross. */
    List<Integer> troubles() {
        return troubles;
    }

    /** Whether the rail is the upper of two on its side of the stop. */
    boolean isUpper(Rail rail, Stop stop) {
        return (stop == rail.left() ? leavesAbove : arrivesAbove).get(rail.number());
    }

    /** Whether a rail between two slanted ports leaves and arrives on the same side, as that of a loop does. */
    boolean isBent(Rail rail) {
        return rail.isCrossover()
                && rail.left().out.size() == 2
                && rail.right().in.size() == 2
                && isUpper(rail, rail.left()) == isUpper(rail, rail.right());
    }

    /** Takes the rails that end here out, and returns the place that they leave. */
    private int arrive(Stop stop) {
        int place = placeOf(stop.in.get(0));
        if (stop.in.size() == 2) {
            int second = placeOf(stop.in.get(1));
            arrivesAbove.set(stop.in.get(second < place ? 1 : 0).number());
            crossings += Math.abs(second - place) - 1;
            beside.remove(second);
            place -= second < place ? 1 : 0;
        }
        beside.remove(place);
        return place;
    }

    private int placeOf(Rail rail) {
        int place = 0;
        while (beside.get(place) != rail) {
            place++;
        }
        return place;
    }

    private void leave(Stop stop, int place) {
        if (!stop.out.isEmpty()) {
            beside.add(place, stop.out.get(0));
        }
        if (stop.out.size() == 2) {
            // Given the choice, a branch leads away from the middle, and downwards from there.
            boolean outwardsIsUp = 2 * place < beside.size() - 1;
            boolean up = stop.isWholeDiamond()
                    ? isUpper(stop.in.get(0), stop)
                    : decide(sides.secondIsAbove(stop), outwardsIsUp != contrary.get(stop.number), held);
            beside.add(up ? place : place + 1, stop.out.get(1));
            leavesAbove.set(stop.out.get(up ? 1 : 0).number());
        }
    }

    /** The place for a new rail that goes against the fewest decisions; of several, the outermost. */
    private int start(Stop stop) {
        int best = 0;
        double lowest = Double.MAX_VALUE;
        for (int place = beside.size(); place >= 0; place--) {
            double outwards = Math.abs(place - beside.size() / 2.0) / (beside.size() + 1);
            double price =
                    startAt(stop, place, (BitSet) held.clone()) + (contrary.get(stop.number) ? outwards : -outwards);
            if (price < lowest || price == lowest && contrary.get(stop.number)) {
                lowest = price;
                best = place;
            }
        }
        startAt(stop, best, held);
        return best;
    }

    private int startAt(Stop stop, int place, BitSet decisions) {
        int against = 0;
        for (int other = 0; other < beside.size(); other++) {
            boolean above = place <= other;
            against += decide(sides.startsAbove(stop, beside.get(other)), above, decisions) == above ? 0 : 1;
        }
        return against;
    }

    /** Whether the claim holds: as wished, unless that was decided before. */
    private boolean decide(int claim, boolean wished, BitSet decisions) {
        int leader = sides.parity.leader(claim);
        if (!decisions.get(leader) && !decisions.get(leader ^ 1)) {
            decisions.set(wished ? leader : leader ^ 1);
        }
        return decisions.get(leader);
    }
}
