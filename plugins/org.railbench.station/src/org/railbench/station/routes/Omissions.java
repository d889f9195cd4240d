package org.railbench.station.routes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Omission;
import org.railbench.station.names.StationIndex;

/** The routes that the layout allows and the engineer leaves out of the table on purpose. */
public final class Omissions {
    private record Ends(boolean shunt, Named from, Named to) {
        static Ends of(Omission omission) {
            return new Ends(
                    omission.isShunt(),
                    omission.getFrom().getTarget(),
                    omission.getTo().getTarget());
        }

        static Ends of(TrackPath path) {
            return new Ends(path.kind() == RouteKind.SHUNT, path.start(), path.end());
        }
    }

    private final List<Omission> written;
    private final Set<Ends> ends;

    /** One with an unknown name is reported with the other names, and omits nothing. */
    public Omissions(StationIndex index) {
        written = index.all(Omission.class).stream()
                .filter(omission -> omission.getFrom().getTarget() != null
                        && omission.getTo().getTarget() != null)
                .toList();
        ends = written.stream().map(Ends::of).collect(Collectors.toSet());
    }

    public boolean covers(TrackPath path) {
        return ends.contains(Ends.of(path));
    }

    /** Those that cover none of these paths. */
    public List<Omission> unusedBy(List<TrackPath> paths) {
        Set<Ends> used = paths.stream().map(Ends::of).collect(Collectors.toSet());
        return written.stream()
                .filter(omission -> !used.contains(Ends.of(omission)))
                .toList();
    }
}
