package org.railbench.interlocking;

import java.util.Optional;

/** @param route the route that has the section locked */
public record SectionState(Occupancy occupancy, boolean closed, Optional<String> route, Optional<String> trainNumber) {}
