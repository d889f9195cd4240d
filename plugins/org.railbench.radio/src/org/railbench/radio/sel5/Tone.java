package org.railbench.radio.sel5;

import java.util.OptionalDouble;

/** A stretch of sound in which one tone stands out. It grows as the sound is analysed, in steps of 10 ms. */
final class Tone {
    static final int STEP_MILLIS = 10;

    private final char digit;
    private final long firstStep;
    private long lastStep;
    private int steps;
    private double hertzSum;
    private double amplitudeSum;
    private OptionalDouble lowToneHertz = OptionalDouble.empty();

    Tone(char digit, long firstStep) {
        this.digit = digit;
        this.firstStep = firstStep;
    }

    void extend(long step, Spectrum.Peak peak) {
        lastStep = step;
        steps++;
        hertzSum += peak.hertz();
        amplitudeSum += peak.amplitude();
    }

    void setLowTone(double hertz) {
        lowToneHertz = OptionalDouble.of(hertz);
    }

    char digit() {
        return digit;
    }

    long startMillis() {
        return firstStep * STEP_MILLIS;
    }

    long endMillis() {
        return (lastStep + 1) * STEP_MILLIS;
    }

    long millis() {
        return endMillis() - startMillis();
    }

    /** Without the moments at which noise covered it. */
    long heardMillis() {
        return (long) steps * STEP_MILLIS;
    }

    double hertz() {
        return hertzSum / steps;
    }

    double amplitude() {
        return amplitudeSum / steps;
    }

    OptionalDouble lowToneHertz() {
        return lowToneHertz;
    }
}
