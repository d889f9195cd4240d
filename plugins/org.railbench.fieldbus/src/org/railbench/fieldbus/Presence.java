package org.railbench.fieldbus;

/** What came of asking whether an address is in use. */
public enum Presence {
    /** An exception is an answer too. */
    ANSWERS,
    /** As when two modules have the address. */
    GARBLED,
    SILENT,
    /** The port is out of use. */
    NOT_ASKED
}
