package org.railbench.station.layout;

import org.railbench.interlocking.PointSetting;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;

/**
 * One way through an element, in one direction.
 *
 * @param exit null on a line or at a buffer, where the way ends
 * @param setting how the element must lie; null if it has no moving part
 */
public record Passage(TrackEnd entry, TrackEnd exit, PointSetting setting) {
    public Node node() {
        return entry.node();
    }

    /** Whether the element's position decides where the train goes. */
    public boolean isFacing() {
        return entry.passages().size() > 1;
    }

    /** A self-returning point can be trailed from either leg, but a facing train always takes its normal one. */
    public boolean isAgainstReturningPoint() {
        return isFacing()
                && node().element() instanceof Point point
                && point.getReturns() != Position.UNSTATED
                && Positions.of(point.getReturns()) != setting.position();
    }
}
