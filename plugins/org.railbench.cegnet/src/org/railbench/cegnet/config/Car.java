package org.railbench.cegnet.config;

/**
 * A vehicle in a consist.
 *
 * @param reversed false if end A, with interface 1, points to the front of the consist
 */
public record Car(String name, VehicleType type, boolean reversed) {}
