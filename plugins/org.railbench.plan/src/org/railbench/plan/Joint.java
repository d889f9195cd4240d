package org.railbench.plan;

import java.util.List;
import org.railbench.interlocking.Link;

/**
 * Where two elements meet.
 *
 * @param firstLeadsEast whether a train from the first element into the second travels to the right
 * @param path the rail from the first end's port to the second's
 * @param marks the sign of a section joint; empty inside a section
 */
public record Joint(Link link, Spot at, boolean firstLeadsEast, List<Spot> path, List<Shape> marks) {}
