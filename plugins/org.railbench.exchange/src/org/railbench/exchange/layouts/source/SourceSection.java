package org.railbench.exchange.layouts.source;

import java.util.List;

/**
 * A detection section that the source names.
 *
 * @param bounds the ids of the detectors and buffer stops around it
 * @param members the ids of tracks and points in it
 */
public record SourceSection(Label label, List<String> bounds, List<String> members) {}
