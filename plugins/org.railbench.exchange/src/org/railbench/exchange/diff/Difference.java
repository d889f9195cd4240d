package org.railbench.exchange.diff;

import java.util.List;

/**
 * How one block differs.
 *
 * @param block a station or a train's block, by its new name
 */
public record Difference(Subject block, List<Change> changes, Retest retest) {
    public boolean isStation() {
        return Subject.STATION.equals(block.kind());
    }

    /** A block that only one version has. */
    static Difference whole(Change.Type type, Subject block, Retest retest) {
        return new Difference(block, List.of(new Change(type, block, "", List.of(), List.of())), retest);
    }
}
