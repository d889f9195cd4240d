package org.railbench.interlocking;

/** Tracks and derailers have the ports A and B; lines and buffers have A alone. */
public enum TrackPort {
    A,
    B,
    TIP,
    STRAIGHT,
    DIVERGING,
    A1,
    A2,
    B1,
    B2
}
