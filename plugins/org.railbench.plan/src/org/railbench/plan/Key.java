package org.railbench.plan;

import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.TrackElement;

/** Names one thing on a plan. */
public record Key(ElementKind kind, String name) {
    public static Key of(ElementEnd end) {
        return new Key(end.kind(), end.element());
    }

    public static Key of(TrackElement element) {
        return new Key(element.kind(), element.name());
    }

    public static Key of(Placement placement) {
        return new Key(placement.kind(), placement.name());
    }
}
