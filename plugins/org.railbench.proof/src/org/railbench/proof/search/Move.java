package org.railbench.proof.search;

import org.railbench.interlocking.Command;
import org.railbench.interlocking.PointPosition;

/** One event. Trains, signals, sections and points are given by their numbers in the railway. */
sealed interface Move {
    record Operate(Command command) implements Move {}

    record Expire(Snapshots.Timer timer) implements Move {}

    record Place(int signal) implements Move {}

    record OfTrain(Motion motion, int train) implements Move {}

    /** @param section negative for the repair of the one that has failed */
    record Fail(int section) implements Move {}

    record SetByHand(int point, PointPosition position) implements Move {}

    /** What a train can do. */
    enum Motion {
        ADVANCE,
        DROP_TAIL,
        REVERSE,
        LEAVE
    }
}
