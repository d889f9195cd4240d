package org.railbench.station.wiring;

import org.railbench.interlocking.TrackElement;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;

/** How an element is moved. */
public final class Drives {
    private Drives() {}

    public static TrackElement.Drive of(Element element) {
        if (element instanceof Point point && point.getReturns() != Position.UNSTATED) {
            return point.getReturns() == Position.STRAIGHT
                    ? TrackElement.Drive.RETURNS_STRAIGHT
                    : TrackElement.Drive.RETURNS_DIVERGING;
        }
        if (element instanceof Movable movable) {
            return movable.isManual() ? TrackElement.Drive.MANUAL : TrackElement.Drive.POWERED;
        }
        return TrackElement.Drive.NONE;
    }

    static boolean isPowered(Element element) {
        return of(element) == TrackElement.Drive.POWERED;
    }
}
