package org.railbench.proof.search;

import java.util.List;
import org.railbench.proof.physics.Breach;
import org.railbench.simulator.scenario.Action;

/**
 * A way to a violation.
 *
 * @param events its length in the search
 * @param steps the same as scenario steps; the last is an expectation that fails, unless there is an accident first
 */
public record Trace(int events, Breach breach, List<Action> steps) {}
