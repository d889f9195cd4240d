package org.railbench.proof.physics;

import org.railbench.interlocking.ElementEnd;

/** A train or a signal's way has reached the edge of the part of the station that is explored. */
public final class LeftAreaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient ElementEnd edge;

    LeftAreaException(ElementEnd edge) {
        super(null, null, false, false);
        this.edge = edge;
    }

    public ElementEnd edge() {
        return edge;
    }
}
