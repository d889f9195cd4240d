package org.railbench.plan;

import java.util.List;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;

/** What a plan is drawn from. Ends may be open, and whatever names something absent is left out. */
public record Trackwork(
        List<TrackElement> elements,
        List<Link> links,
        List<Signal> signals,
        List<LevelCrossing> levelCrossings,
        List<Placement> placements) {
    public static Trackwork of(Infrastructure station) {
        return new Trackwork(
                station.elements(), station.links(), station.signals(), station.levelCrossings(), station.placements());
    }

    public Trackwork withPlacements(List<Placement> others) {
        return new Trackwork(elements, links, signals, levelCrossings, others);
    }
}
