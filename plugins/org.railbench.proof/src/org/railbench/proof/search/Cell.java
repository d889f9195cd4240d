package org.railbench.proof.search;

import java.util.List;
import java.util.Set;
import org.railbench.interlocking.Route;

/**
 * One exhaustive exploration: some routes, and what may happen to them besides their own use by two trains.
 *
 * @param thrown the points that the operator throws at will
 * @param failing the sections that may turn unknown, one at a time
 */
public record Cell(List<Route> routes, List<String> thrown, List<String> failing, Set<Extra> extras) {
    /** What only some cells allow, since each multiplies the states. */
    public enum Extra {
        /** Otherwise a train stands on two sections at most. */
        LONG_TRAINS,
        /** Consent, clearing the queue, and requesting a route that is still set. */
        EVERY_COMMAND,
        /** The operator closes and reopens sections, one at a time. */
        CLOSURES,
        /** Otherwise trains begin at the routes' own signals. */
        TRAINS_ANYWHERE
    }

    boolean allows(Extra extra) {
        return extras.contains(extra);
    }
}
