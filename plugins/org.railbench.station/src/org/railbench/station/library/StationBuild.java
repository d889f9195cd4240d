package org.railbench.station.library;

import java.io.IOException;
import java.util.List;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.station.reports.ConflictTables;
import org.railbench.station.reports.RouteTable;
import org.railbench.station.reports.WiringTable;

/** Generates a station's tables and its library. */
public final class StationBuild {
    private StationBuild() {}

    /**
     * Completes a staged folder; nothing is visible until the caller publishes it.
     *
     * @param sourceText the file that the station came from, with LF line ends
     */
    public static void write(Station station, String sourceText, StagedFolder folder) throws IOException {
        Conflicts conflicts = Conflicts.of(station);
        List<Route> routes = station.routes();
        folder.writeTable("interlocking-table.csv", out -> RouteTable.writeCsv(routes, conflicts, out));
        folder.writeTable("conflict-matrix.csv", out -> ConflictTables.writeMatrix(routes, conflicts, out));
        folder.writeTable("conflict-reasons.csv", out -> ConflictTables.writeReasons(routes, conflicts, out));
        folder.writeTable(
                "wiring.csv",
                out -> WiringTable.writeCsv(station.infrastructure().wiring(), out));
        folder.writeLibrary(LibraryJar.pack(station, sourceText, folder.checksums()));
    }
}
