package org.railbench.interlocking;

/** Two ends that are joined. The order has no meaning. */
public record Link(ElementEnd first, ElementEnd second) {}
