package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.List;

/**
 * The track from one place to the next signal, buffer or open line, as the points lie.
 *
 * @param blockedBy a leg of the point or derailer that ends it too early; null if none does
 */
record Way(Leg start, List<Leg> legs, Leg blockedBy) {
    static Way from(Leg start, boolean shunting, Machines machines) {
        List<Leg> legs = new ArrayList<>();
        Leg leg = start;
        while (!leg.onward().isEmpty()) {
            Leg next = next(leg, machines);
            if (next == null) {
                return new Way(start, legs, leg.onward().get(0));
            }
            // A loop without a signal would never end.
            if (legs.contains(next)) {
                break;
            }
            legs.add(next);
            if (next.hasSignalFor(shunting)) {
                break;
            }
            leg = next;
        }
        return new Way(start, legs, null);
    }

    /** Null if the next element lies against a train. */
    static Leg next(Leg leg, Machines machines) {
        for (Leg next : leg.onward()) {
            if (next.point() == Leg.NONE || next.isOpen(machines.position(next.point()))) {
                return next;
            }
        }
        return null;
    }

    Leg last() {
        return legs.isEmpty() ? start : legs.get(legs.size() - 1);
    }
}
