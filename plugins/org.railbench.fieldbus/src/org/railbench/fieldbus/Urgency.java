package org.railbench.fieldbus;

/** The order in which waiting writes go out. */
enum Urgency {
    STOP,
    /** Another aspect for a signal that shows proceed, which may be a lower one; a crossing that is to close. */
    CHANGE,
    THROW,
    /** Takes turns with the poll cycle. */
    ROUTINE,
    /** Nothing is waiting. */
    NONE
}
