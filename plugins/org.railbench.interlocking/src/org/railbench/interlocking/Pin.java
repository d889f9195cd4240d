package org.railbench.interlocking;

/**
 * One wire of a register.
 *
 * @param header the pin's number on the output or input header
 * @param chipPin the processor's name for it, such as RA0
 */
public record Pin(PinRole role, int header, String chipPin) {}
