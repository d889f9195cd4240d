package org.railbench.proof.locality;

import java.util.List;
import org.railbench.proof.search.Trace;
import org.railbench.proof.search.Trial;

/**
 * All that the searches of one station found.
 *
 * @param violations the shortest first
 * @param unusable the routes that cannot be set, travelled and released
 * @param doubts what keeps the parts from adding up to a proof, although none has a violation
 * @param cells how many parts there were
 * @param states the sum over those that differed in more than names
 */
public record Findings(
        List<Trace> violations, List<Trial.Failure> unusable, List<String> doubts, int pairs, int cells, long states) {}
