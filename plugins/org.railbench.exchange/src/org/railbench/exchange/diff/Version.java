package org.railbench.exchange.diff;

import java.util.ArrayList;
import java.util.List;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.Station;
import org.railbench.station.StationAnalysis;

/**
 * One side of a comparison.
 *
 * @param document the file, or the text that a library carries
 * @param stations all of a file's, or the one of a library
 */
public record Version(String path, Origin origin, RailDocument document, List<Station> stations) {
    /** Where the stations were taken from. */
    public enum Origin {
        FILE,
        /** From its code. */
        VERIFIED_LIBRARY,
        /** From the text that it carries, which nothing ties to its code. */
        UNVERIFIED_LIBRARY
    }

    /** Errors in a table are no obstacle, since correcting them is a change worth seeing. */
    public static Version of(RailDocument document) throws DiffException {
        return new Version(document.source().name(), Origin.FILE, document, stationsOf(document, document.stations()));
    }

    static List<Station> stationsOf(RailDocument document, List<StationAnalysis> wanted) throws DiffException {
        List<Station> stations = new ArrayList<>();
        wanted.forEach(analysis -> analysis.station().ifPresent(stations::add));
        if (document.model().isEmpty()
                || stations.stream().map(Station::name).distinct().count() < wanted.size()) {
            throw new DiffException(document.source().name()
                    + " has errors that leave its meaning open, so nothing was compared. Correct them first.");
        }
        return stations;
    }
}
