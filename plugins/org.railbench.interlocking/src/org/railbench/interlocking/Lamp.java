package org.railbench.interlocking;

public enum Lamp {
    RED,
    GREEN,
    /** The upper yellow, which tells about the next signal. */
    YELLOW,
    /** The lower yellow, which limits the speed to 40 km/h. */
    YELLOW2,
    WHITE,
    BLUE
}
