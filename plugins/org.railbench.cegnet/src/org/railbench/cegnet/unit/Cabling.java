package org.railbench.cegnet.unit;

import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;

/** What a unit's interfaces are plugged into. */
public interface Cabling {
    /** Sends a frame, and returns the nanoseconds until the interface can take the next. */
    long transmit(End end, Frame frame);
}
