package org.railbench.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Works out how the choices of a sweep depend on each other. Two rails that meet must lie on the same side of every
 * rail that passes by, or one would cross it. That ties a choice at one end of a station to those at the other.
 */
final class Sides {
    final Parity parity = new Parity();

    /** For a stop with two rails on its right, the claim that the second lies above the first. */
    private final int[] hands;
    /** For a stop with no rail on its left, the claim that it lies above the rail in each slot. */
    private final int[][] starts;
    /** Rails that are never swept at the same time share a slot. */
    private final int[] slots;

    private final BitSet taken = new BitSet();
    private final List<int[]> wishes = new ArrayList<>();
    /** The claim that the rail in one slot lies above the rail in another. */
    private int[][] above = new int[0][];

    /** @param lenient the stops at which rails may be crossed, to spare more crossings elsewhere */
    Sides(Network network, List<Stop> order, BitSet lenient) {
        hands = new int[network.stops.size()];
        starts = new int[network.stops.size()][];
        slots = new int[network.rails.size()];
        order.forEach(stop -> pass(stop, !lenient.get(stop.number)));
        wishes.forEach(wish -> parity.tie(wish[0], wish[1]));
    }

    int secondIsAbove(Stop stop) {
        return hands[stop.number];
    }

    int startsAbove(Stop stop, Rail passing) {
        return starts[stop.number][slots[passing.number()]];
    }

    private void pass(Stop stop, boolean strict) {
        int slot = stop.in.isEmpty() ? start(stop) : slots[stop.in.get(0).number()];
        int secondWasAbove = stop.in.size() == 2 ? merge(stop, strict) : 0;
        if (stop.out.isEmpty()) {
            taken.clear(slot);
            return;
        }
        slots[stop.out.get(0).number()] = slot;
        if (stop.out.size() == 2) {
            int second = newSlot();
            slots[stop.out.get(1).number()] = second;
            for (int other = taken.nextSetBit(0); other >= 0; other = taken.nextSetBit(other + 1)) {
                relate(second, other, above[slot][other]);
            }
            hands[stop.number] = stop.isWholeDiamond() ? secondWasAbove ^ 1 : parity.newClaim();
            relate(second, slot, hands[stop.number]);
        }
    }

    private int start(Stop stop) {
        int slot = newSlot();
        for (int other = taken.nextSetBit(0); other >= 0; other = taken.nextSetBit(other + 1)) {
            relate(slot, other, parity.newClaim());
        }
        starts[stop.number] = above[slot].clone();
        return slot;
    }

    /** Returns the claim that the second rail arrives above the first. */
    private int merge(Stop stop, boolean strict) {
        int first = slots[stop.in.get(0).number()];
        int second = slots[stop.in.get(1).number()];
        taken.clear(second);
        for (int other = taken.nextSetBit(0); strict && other >= 0; other = taken.nextSetBit(other + 1)) {
            if (other != first) {
                parity.tie(above[first][other], above[second][other]);
            }
        }
        for (Rail rail : stop.in) {
            // A crossover that leaves downwards should arrive from above.
            if (rail.isCrossover() && rail.left().out.size() == 2) {
                int leavesAbove =
                        hands[rail.left().number] ^ 1 ^ rail.left().out.indexOf(rail);
                wishes.add(new int[] {leavesAbove, above[second][first] ^ stop.in.indexOf(rail)});
            }
        }
        return above[second][first];
    }

    private void relate(int slot, int other, int claim) {
        above[slot][other] = claim;
        above[other][slot] = claim ^ 1;
    }

    private int newSlot() {
        int slot = taken.nextClearBit(0);
        taken.set(slot);
        if (slot == above.length) {
            int size = 2 * slot + 8;
            above = Arrays.copyOf(above, size);
            Arrays.setAll(above, row -> above[row] == null ? new int[size] : Arrays.copyOf(above[row], size));
        }
        return slot;
    }
}
