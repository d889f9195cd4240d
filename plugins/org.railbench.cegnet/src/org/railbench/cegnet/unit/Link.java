package org.railbench.cegnet.unit;

import org.railbench.cegnet.wire.Frame;

/** Who is heard on one interface. */
final class Link {
    /** What a heartbeat shows. */
    enum Change {
        NONE,
        CAME_UP,
        OTHER_NEIGHBOUR
    }

    private final long patience;
    private long deadAt = Nanos.NEVER;
    private long neighbour;
    private int neighboursPort;

    Link(int heartbeatMillis) {
        patience = Nanos.outage(heartbeatMillis);
    }

    Change heard(Frame heartbeat, long now) {
        boolean wasAlive = isAlive();
        boolean same = neighbour == heartbeat.source().mac() && neighboursPort == heartbeat.sourcePort();
        deadAt = now + patience;
        neighbour = heartbeat.source().mac();
        neighboursPort = heartbeat.sourcePort();
        if (!wasAlive) {
            return Change.CAME_UP;
        }
        return same ? Change.NONE : Change.OTHER_NEIGHBOUR;
    }

    /** Returns whether the link has just died. */
    boolean expire(long now) {
        boolean dies = now >= deadAt;
        if (dies) {
            deadAt = Nanos.NEVER;
        }
        return dies;
    }

    boolean isAlive() {
        return deadAt != Nanos.NEVER;
    }

    long deadline() {
        return deadAt;
    }
}
