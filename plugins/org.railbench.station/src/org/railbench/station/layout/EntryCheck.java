package org.railbench.station.layout;

import java.util.Collection;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Crossing;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Line;
import org.railbench.model.rail.Movable;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** Finds lines from which a train reaches points before it meets a signal. */
public final class EntryCheck {
    private EntryCheck() {}

    public static void run(Collection<Node> nodes, Reporter reporter) {
        for (Node line : nodes) {
            TrackEnd exit = line.element() instanceof Line ? line.ends().get(0) : null;
            while (exit != null && exit.signalFor(RouteKind.TRAIN) == null) {
                Element ahead = exit.joined().node().element();
                if (ahead instanceof Movable || ahead instanceof Crossing) {
                    reporter.report(
                            StationCheck.LINE_UNGUARDED,
                            line.element(),
                            "A train from %s reaches %s without meeting a main signal. Is the entry signal missing, or written the wrong way round?"
                                    .formatted(Names.describe(line.element()), Names.describe(ahead)));
                    break;
                }
                exit = exit.joined().passages().get(0).exit();
            }
        }
    }
}
