package org.railbench.interlocking;

import java.util.List;

/** A station as a library provides it, found with {@link java.util.ServiceLoader}. Every value is immutable. */
public interface Station {
    /** The newest library format that this release reads and writes. */
    int CURRENT_FORMAT = 1;

    /** The library format that this station was generated in. */
    int formatVersion();

    String name();

    Infrastructure infrastructure();

    /** The interlocking table, in the order in which it was written. */
    List<Route> routes();

    Timers timers();
}
