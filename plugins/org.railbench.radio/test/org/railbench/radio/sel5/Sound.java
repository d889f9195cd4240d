package org.railbench.radio.sel5;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Builds test sound, without the product's synthesis. */
final class Sound {
    static final int RATE = 8000;
    static final double LEVEL = 0.3;
    /** By digit, as published. */
    static final int[] HERTZ = {2400, 1060, 1160, 1270, 1400, 1530, 1670, 1830, 2000, 2200};

    private float[] samples = new float[0];

    Sound tone(double hertz, int millis) {
        int start = samples.length;
        samples = Arrays.copyOf(samples, start + millis * RATE / 1000);
        for (int index = start; index < samples.length; index++) {
            samples[index] = (float) (LEVEL * Math.sin(2 * Math.PI * hertz * index / RATE));
        }
        return this;
    }

    Sound pause(int millis) {
        return tone(0, millis);
    }

    /** A long tone and then short ones, off by that factor. */
    Sound call(String digits, double factor) {
        for (int index = 0; index < digits.length(); index++) {
            tone(HERTZ[digits.charAt(index) - '0'] * factor, index == 0 ? 1500 : 70);
        }
        return this;
    }

    Sound under(double hertz, double level) {
        for (int index = 0; index < samples.length; index++) {
            samples[index] += (float) (level * Math.sin(2 * Math.PI * hertz * index / RATE));
        }
        return this;
    }

    /** White noise, so many decibels weaker than a tone. */
    Sound noise(double decibels, Random random) {
        double deviation = LEVEL / Math.sqrt(2) / Math.pow(10, decibels / 20);
        for (int index = 0; index < samples.length; index++) {
            samples[index] += (float) (deviation * random.nextGaussian());
        }
        return this;
    }

    /** A vowel: a gliding pitch whose harmonics pass through one sharp formant. */
    Sound syllable(Random random) {
        int start = samples.length;
        pause(random.nextInt(12) == 0 ? 1500 : 50 + random.nextInt(200));
        double pitch = 90 + 220 * random.nextDouble();
        double glide = random.nextBoolean() ? 1 : 1 + random.nextGaussian() * 2e-5;
        double resonance = 2 * 0.98 * Math.cos(2 * Math.PI * (700 + 1800 * random.nextDouble()) / RATE);
        double phase = 0;
        for (int index = start + 2; index < samples.length; index++) {
            pitch *= glide;
            phase = phase % 1 + pitch / RATE;
            samples[index] =
                    (float) ((phase >= 1 ? 0.2 : 0) + resonance * samples[index - 1] - 0.96 * samples[index - 2]);
        }
        return this;
    }

    List<Call> calls() {
        return decode(samples, RATE);
    }

    static List<Call> decode(float[] samples, int rate) {
        CallDecoder decoder = new CallDecoder(rate);
        for (float sample : samples) {
            decoder.add(sample);
        }
        return decoder.finish();
    }

    List<String> codes() {
        return calls().stream().map(call -> call.code().digits()).toList();
    }
}
