package org.railbench.exchange.layouts.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.RouteKind;

/**
 * A route as the source has it. Other things are named by their ids.
 *
 * @param up for a route that starts at a detector, whether it runs towards the upper end of that stretch
 * @param guard what it needs beside its path: flank protection and free sections
 */
public record SourceRoute(
        Label label,
        Optional<RouteKind> kind,
        String entry,
        Optional<Boolean> up,
        String exit,
        OptionalInt limit,
        Needs path,
        Needs guard,
        Needs overlap) {

    /** What a route asks for; filled in by its reader. */
    public record Needs(List<Way> ways, Map<String, PointPosition> derailers, List<String> ids) {
        /** The ids are those of sections, of level crossings, and of the detectors at which an overlap ends. */
        public Needs() {
            this(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
        }
    }

    /** A route that needs nothing yet. */
    public SourceRoute(
            Label label, Optional<RouteKind> kind, String entry, Optional<Boolean> up, String exit, OptionalInt limit) {
        this(label, kind, entry, up, exit, limit, new Needs(), new Needs(), new Needs());
    }
}
