package org.railbench.cegnet.simulation;

import org.railbench.cegnet.wire.Frame;

/** Hears the frames that pass one place on the bus, in both directions, in the order of their times. */
public interface Tap {
    void passed(long nanos, Frame frame);
}
