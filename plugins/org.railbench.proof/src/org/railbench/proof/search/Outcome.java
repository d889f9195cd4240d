package org.railbench.proof.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What the search of one cell found.
 *
 * @param sections those that were ever ahead of a proceed aspect or a train, by their places in the cell's station
 * @param unprotected something that was ahead of one without being locked
 */
public record Outcome(int states, List<Trace> violations, BitSet sections, Optional<String> unprotected) {
    public boolean isClean() {
        return violations.isEmpty() && unprotected.isEmpty();
    }
}
