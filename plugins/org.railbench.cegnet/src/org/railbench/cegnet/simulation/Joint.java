package org.railbench.cegnet.simulation;

/** What lies behind a car. */
public enum Joint {
    COUPLED,
    /** Coupled, with a broken cable. */
    CUT,
    OPEN
}
