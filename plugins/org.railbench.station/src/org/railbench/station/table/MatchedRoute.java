package org.railbench.station.table;

import org.railbench.interlocking.Route;
import org.railbench.model.rail.Row;
import org.railbench.station.routes.TrackPath;

/** A row together with the path on the layout that it stands for. */
record MatchedRoute(WrittenRoute written, TrackPath path) {
    Row row() {
        return written.row();
    }

    Route route() {
        return written.route();
    }

    String subject() {
        return written.subject();
    }
}
