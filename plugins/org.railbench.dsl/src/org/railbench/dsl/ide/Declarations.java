package org.railbench.dsl.ide;

import java.util.List;
import org.railbench.dsl.RailDocument;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Named;
import org.railbench.model.reading.TrainNames;

/** What a block of any kind declares. */
final class Declarations {
    private Declarations() {}

    /** @param document the checked document that holds the block */
    static List<Named> in(RailDocument document, Block block) {
        return document.stationOf(block)
                .map(station -> station.index().all(Named.class))
                .orElseGet(() -> TrainNames.all(block, Named.class));
    }
}
