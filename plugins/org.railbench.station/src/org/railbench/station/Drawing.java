package org.railbench.station;

import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.model.rail.SignalPost;
import org.railbench.plan.Trackwork;
import org.railbench.station.layout.Draft;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.StationIndex;

/** Reads from a linked station, however faulty, what its scheme plan is drawn from. */
public final class Drawing {
    private Drawing() {}

    public static Trackwork of(StationIndex index) {
        Draft draft = new Draft(index);
        return new Trackwork(
                draft.nodes().stream().map(InfrastructureTable::element).toList(),
                InfrastructureTable.links(draft.nodes()),
                index.all(SignalPost.class).stream()
                        .flatMap(signal -> draft.placeOf(signal).map(end -> signal(signal, end)).stream())
                        .toList(),
                InfrastructureTable.levelCrossings(index),
                InfrastructureTable.placements(index));
    }

    /** An end as the plan names it. */
    public static ElementEnd end(TrackEnd end) {
        return InfrastructureTable.end(end);
    }

    private static Signal signal(SignalPost signal, TrackEnd end) {
        SignalType type = SignalType.valueOf(signal.getKind().name());
        return new Signal(signal.getName(), type, end(end), List.of(), signal.isRepeater(), Optional.empty());
    }
}
