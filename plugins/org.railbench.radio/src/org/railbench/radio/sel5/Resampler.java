package org.railbench.radio.sel5;

import java.util.function.DoubleConsumer;

/** Brings sound down to the rate at which it is analysed, without folding hiss into the band of the tones. */
final class Resampler {
    static final int RATE = 8000;

    private static final int PHASES = 64;
    /** Long enough for the filter to fall off between 3 and 5 kHz. */
    private static final double FILTER_SECONDS = 0.002;

    private final int rate;
    private final DoubleConsumer out;
    private final int taps;
    private final float[][] filters;
    /** Each sample is kept twice, so that the last ones always lie in a row. */
    private final float[] history;

    private int oldest;
    private int progress;

    Resampler(int rate, DoubleConsumer out) {
        this.rate = rate;
        this.out = out;
        taps = (int) Math.ceil(FILTER_SECONDS * rate);
        history = new float[2 * taps];
        filters = new float[PHASES][taps];
        for (int phase = 0; phase < PHASES; phase++) {
            for (int tap = 0; tap < taps; tap++) {
                filters[phase][tap] = weight(tap + (double) phase / PHASES - taps / 2.0);
            }
        }
    }

    /** A sinc under a Hann window. */
    private float weight(double distance) {
        double angle = Math.PI * distance * RATE / rate;
        double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
        return (float) (sinc * (1 + Math.cos(2 * Math.PI * distance / taps)) / 2 * RATE / rate);
    }

    void add(float sample) {
        history[oldest] = sample;
        history[oldest + taps] = sample;
        oldest = oldest + 1 == taps ? 0 : oldest + 1;
        progress += RATE;
        if (progress >= rate) {
            progress -= rate;
            float[] filter = filters[progress * PHASES / RATE];
            float sum = 0;
            for (int tap = 0; tap < taps; tap++) {
                sum += filter[tap] * history[oldest + tap];
            }
            out.accept(sum);
        }
    }
}
