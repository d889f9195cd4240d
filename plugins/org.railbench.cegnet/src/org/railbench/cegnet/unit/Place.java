package org.railbench.cegnet.unit;

import org.railbench.cegnet.status.Orientation;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Member;
import org.railbench.cegnet.wire.SlaveTable;

/** A unit's place in a formed consist. */
public record Place(SlaveTable table, Member self, Orientation orientation) {
    /** The end of this car beyond which another member lies. */
    public End towards(Member other) {
        boolean upwards = other.address() > self.address();
        return upwards == (orientation == Orientation.SAME) ? End.B : End.A;
    }

    /** Whether a frame from this sender can rightly arrive at this end. */
    boolean expects(Member sender, End arrival) {
        return !sender.equals(self) && table.lists(sender) && towards(sender) == arrival;
    }
}
