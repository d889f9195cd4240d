package org.railbench.interlocking;

/** What a name stands for; a track, a point and a signal may all be called 1. */
public enum ElementKind {
    TRACK,
    LINE,
    BUFFER,
    POINT,
    SLIP,
    CROSSING,
    DERAILER,
    SECTION,
    SIGNAL,
    LEVEL_CROSSING,
    /** The consent of the line of that name. */
    CONSENT
}
