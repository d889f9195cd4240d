package org.railbench.cegnet.config;

/**
 * The times of the inauguration, in milliseconds.
 *
 * @param heartbeatMillis the period of heartbeats; a link is dead when three in a row are lost
 * @param teachingMillis how long the master waits for each round of answers
 * @param learningMillis how long a slave waits for the whole table; should exceed {@code teachingMillis}
 * @param retryMillis how long a unit that is told to be master rests after a consist has been cancelled
 */
public record Timeouts(int heartbeatMillis, int teachingMillis, int learningMillis, int retryMillis) {
    public static final Timeouts DEFAULT = new Timeouts(100, 200, 500, 100);
}
