package org.railbench.radio.table;

/**
 * A device on the radio bus.
 *
 * @param backOff for how many frame times it sleeps after a collision
 */
public record Device(String name, int backOff) {
    public static final int MOST_BACK_OFF = 255;
}
