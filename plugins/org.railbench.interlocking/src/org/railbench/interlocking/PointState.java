package org.railbench.interlocking;

import java.util.Optional;

/**
 * A point, slip or derailer.
 *
 * @param position empty while it moves or is unknown
 * @param detected false if the position is only commanded or reported
 */
public record PointState(Optional<PointPosition> position, boolean detected, boolean moving, boolean locked) {}
