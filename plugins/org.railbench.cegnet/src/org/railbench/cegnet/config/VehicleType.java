package org.railbench.cegnet.config;

/**
 * A kind of car.
 *
 * @param lengthMetres of the bus cable, from coupler to coupler
 * @param megabits the bit rate, 10 or 100 Mbit/s
 */
public record VehicleType(String name, int cableCategory, double lengthMetres, int megabits, PortMap map) {}
