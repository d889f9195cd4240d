package org.railbench.exchange.documents;

import java.io.IOException;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Station;
import org.railbench.station.reports.ConflictTables;
import org.railbench.station.reports.RouteTable;
import org.railbench.station.reports.WiringTable;

/** The tables that can be exported; each is the file that a build writes. */
public enum CsvTable {
    ROUTES,
    MATRIX,
    REASONS,
    WIRING;

    /** Begins with a byte-order mark, without which spreadsheets garble Czech names. */
    String of(Station station) throws IOException {
        StringBuilder out = new StringBuilder("\uFEFF");
        Conflicts conflicts = Conflicts.of(station);
        switch (this) {
            case MATRIX -> ConflictTables.writeMatrix(station.routes(), conflicts, out);
            case REASONS -> ConflictTables.writeReasons(station.routes(), conflicts, out);
            case WIRING -> WiringTable.writeCsv(station.infrastructure().wiring(), out);
            default -> RouteTable.writeCsv(station.routes(), conflicts, out);
        }
        return out.toString();
    }
}
