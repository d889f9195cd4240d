package org.railbench.interlocking;

/** One port of one track element. */
public record ElementEnd(ElementKind kind, String element, TrackPort port) {}
