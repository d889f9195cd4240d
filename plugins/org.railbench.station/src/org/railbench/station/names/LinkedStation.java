package org.railbench.station.names;

import java.util.ArrayList;
import java.util.List;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.StationBlock;

/**
 * A station whose references have been given their targets.
 *
 * @param unlinked the references that mean nothing or more than one thing, in the order of the text
 */
public record LinkedStation(StationIndex index, List<Reference> unlinked) {
    /** The references must be all of the station's, each with its written name. */
    public static LinkedStation link(StationBlock station, List<Reference> references) {
        StationIndex index = new StationIndex(station);
        List<Reference> unlinked = new ArrayList<>();
        for (Reference reference : references) {
            List<Named> meanings = References.meanings(reference, index);
            // Rows with one id are reported by the table's check, which can tell why they clash.
            boolean settled = meanings.size() == 1 || !meanings.isEmpty() && meanings.get(0) instanceof Row;
            reference.setTarget(settled ? meanings.get(0) : null);
            if (!settled) {
                unlinked.add(reference);
            }
        }
        return new LinkedStation(index, unlinked);
    }
}
