package org.railbench.radio.sel5;

import java.util.ArrayList;
import java.util.List;

/** Finds the clear, steady tones in sound at the {@link Resampler}'s rate, and the sub-tone under the long ones. */
final class ToneTracker {
    static final int WINDOW_MILLIS = 40;
    /** The sub-tone is measured over this much of a tone, which tells frequencies 1 Hz apart. */
    static final int LONG_TONE_MILLIS = 1000;

    private static final int PER_MILLI = Resampler.RATE / 1000;
    /** Wide enough to notice ZVEI's unused tones. */
    private static final int LOWEST_HERTZ = 620;

    private static final int HIGHEST_HERTZ = 2900;
    private static final double LEAST_AMPLITUDE = 1e-4;
    private static final double LEAST_SHARE = 0.25;
    private static final double MOST_RIVAL = 0.4;
    private static final int SHORTEST_MILLIS = 30;
    private static final int LONGEST_DROPOUT_MILLIS = 50;

    private static final int LOWEST_SUB_TONE_HERTZ = 200;
    private static final int HIGHEST_SUB_TONE_HERTZ = 300;
    /** Relative to the tone above it. Less is more likely hum: 250 Hz is a harmonic of the mains. */
    private static final double LEAST_SUB_TONE_LEVEL = 0.015;

    private static final double LEAST_SUB_TONE_SHARE = 0.35;

    private final Spectrum brief = new Spectrum(WINDOW_MILLIS * PER_MILLI);
    private final Spectrum fine = new Spectrum(LONG_TONE_MILLIS * PER_MILLI);
    private final float[] ring = new float[Integer.highestOneBit(2 * LONG_TONE_MILLIS * PER_MILLI)];
    private final List<Tone> tones = new ArrayList<>();

    private long samples;
    /** The last of the tones, and one that is still too short to count. Null until there is one. */
    private Tone current;

    private Tone candidate;

    void add(double sample) {
        ring[(int) samples & ring.length - 1] = (float) sample;
        samples++;
        if (samples % (Tone.STEP_MILLIS * PER_MILLI) == 0) {
            brief.analyse(ring, samples);
            Spectrum.Peak peak = brief.peak(LOWEST_HERTZ, HIGHEST_HERTZ);
            if (peak.amplitude() >= LEAST_AMPLITUDE && peak.share() >= LEAST_SHARE && peak.rival() <= MOST_RIVAL) {
                follow(peak, samples / (Tone.STEP_MILLIS * PER_MILLI));
            }
        }
    }

    List<Tone> tones() {
        return tones;
    }

    private void follow(Spectrum.Peak peak, long step) {
        char digit = Zvei.digitAt(peak.hertz());
        if (continues(current, digit, step, LONGEST_DROPOUT_MILLIS)) {
            boolean wasShort = current.millis() < LONG_TONE_MILLIS;
            current.extend(step, peak);
            candidate = null;
            if (wasShort && current.millis() >= LONG_TONE_MILLIS) {
                measureLowTone();
            }
            return;
        }
        if (!continues(candidate, digit, step, Tone.STEP_MILLIS)) {
            candidate = new Tone(digit, step);
        }
        candidate.extend(step, peak);
        if (candidate.heardMillis() >= SHORTEST_MILLIS) {
            current = candidate;
            candidate = null;
            tones.add(current);
        }
    }

    private static boolean continues(Tone tone, char digit, long step, int longestGapMillis) {
        return tone != null && tone.digit() == digit && step * Tone.STEP_MILLIS - tone.endMillis() <= longestGapMillis;
    }

    private void measureLowTone() {
        fine.analyse(ring, samples);
        Spectrum.Peak peak = fine.peak(LOWEST_SUB_TONE_HERTZ, HIGHEST_SUB_TONE_HERTZ);
        if (peak.share() >= LEAST_SUB_TONE_SHARE && peak.amplitude() >= LEAST_SUB_TONE_LEVEL * current.amplitude()) {
            current.setLowTone(peak.hertz());
        }
    }
}
