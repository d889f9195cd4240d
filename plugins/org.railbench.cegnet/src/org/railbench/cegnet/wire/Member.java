package org.railbench.cegnet.wire;

/** A unit's IP and MAC address. */
public record Member(int address, long mac) {}
