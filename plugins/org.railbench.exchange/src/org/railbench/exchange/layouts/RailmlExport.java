package org.railbench.exchange.layouts;

import org.railbench.exchange.layouts.export.RailmlWriter;
import org.railbench.interlocking.Station;

/** Writes a station as railML 3.2, from which {@link LayoutImport} makes the same layout and table again. */
public final class RailmlExport {
    private RailmlExport() {}

    /** The content of the file, to be saved as UTF-8. The station must have no errors. */
    public static String of(Station station) {
        return RailmlWriter.write(station);
    }
}
