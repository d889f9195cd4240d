package org.railbench.interlocking;

/** What a wire does: a lamp, a coil or a contact. */
public enum PinRole {
    RED,
    GREEN,
    YELLOW,
    YELLOW2,
    WHITE,
    BLUE,
    STRAIGHT,
    DIVERGING,
    ON,
    OFF,
    FREE,
    OCCUPIED,
    OPEN,
    CLOSED,
    REQUEST,
    GIVEN,
    LIT
}
