package org.railbench.radio.sel5;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The power spectrum of the last samples of a sound, by a fast Fourier transform under a Hann window. */
final class Spectrum {
    /**
     * The strongest tone of a band.
     *
     * @param share its part of the band's power
     * @param rival the power of the next strongest tone, as a part of its own
     */
    record Peak(double hertz, double amplitude, double share, double rival) {}

    private final int size;
    private final double[] window;
    private final double[] cosines;
    private final double[] sines;
    private final double[] real;
    private final double[] imaginary;
    private final double[] powers;
    /** Over how many bins to either side the window spreads one tone. */
    private final int lobe;

    Spectrum(int samples) {
        size = Integer.highestOneBit(2 * samples - 1);
        window = IntStream.range(0, samples)
                .mapToDouble(index -> (1 - Math.cos(2 * Math.PI * (index + 0.5) / samples)) * 2 / samples)
                .toArray();
        cosines = IntStream.range(0, size / 2)
                .mapToDouble(index -> Math.cos(2 * Math.PI * index / size))
                .toArray();
        sines = IntStream.range(0, size / 2)
                .mapToDouble(index -> Math.sin(2 * Math.PI * index / size))
                .toArray();
        real = new double[size / 2];
        imaginary = new double[size / 2];
        powers = new double[size / 2];
        lobe = Math.round(2f * size / samples);
    }

    /** @param ring holds sample n at n modulo its length, which is a power of two */
    void analyse(float[] ring, long end) {
        Arrays.fill(real, 0);
        Arrays.fill(imaginary, 0);
        // Sound is real, so even and odd samples can share a complex transform of half the size.
        int shift = Integer.numberOfLeadingZeros(real.length) + 1;
        int start = (int) (end - window.length);
        for (int index = 0; index < window.length; index += 2) {
            int place = Integer.reverse(index / 2) >>> shift;
            real[place] = window[index] * ring[start + index & ring.length - 1];
            imaginary[place] = window[index + 1] * ring[start + index + 1 & ring.length - 1];
        }
        for (int half = 1; half < real.length; half *= 2) {
            combine(half);
        }
    }

    private void combine(int half) {
        for (int offset = 0; offset < half; offset++) {
            double cosine = cosines[offset * (size / 2 / half)];
            double sine = sines[offset * (size / 2 / half)];
            for (int even = offset; even < real.length; even += 2 * half) {
                int odd = even + half;
                double turnedReal = real[odd] * cosine + imaginary[odd] * sine;
                double turnedImaginary = imaginary[odd] * cosine - real[odd] * sine;
                real[odd] = real[even] - turnedReal;
                imaginary[odd] = imaginary[even] - turnedImaginary;
                real[even] += turnedReal;
                imaginary[even] += turnedImaginary;
            }
        }
    }

    Peak peak(double lowestHertz, double highestHertz) {
        int first = (int) (lowestHertz * size / Resampler.RATE);
        int last = (int) (highestHertz * size / Resampler.RATE);
        for (int bin = first - 1; bin <= last + 1; bin++) {
            powers[bin] = power(bin);
        }
        int top = first;
        for (int bin = first; bin <= last; bin++) {
            top = powers[bin] > powers[top] ? bin : top;
        }
        double own = 0;
        double other = 0;
        double rival = 0;
        for (int bin = first; bin <= last; bin++) {
            if (Math.abs(bin - top) <= lobe) {
                own += powers[bin];
            } else {
                other += powers[bin];
                rival = Math.max(rival, powers[bin]);
            }
        }
        return new Peak(
                refine(top) * Resampler.RATE / size, Math.sqrt(powers[top]), own / (own + other), rival / powers[top]);
    }

    /** Where a parabola through the bin and its neighbours has its top. */
    private double refine(int bin) {
        double before = Math.log(powers[bin - 1]);
        double after = Math.log(powers[bin + 1]);
        double shift = (before - after) / (2 * (before + after - 2 * Math.log(powers[bin])));
        return Math.abs(shift) <= 1 ? bin + shift : bin;
    }

    /** Parts the even and odd samples again. Never zero, so that silence divides and takes logarithms like any sound. */
    private double power(int bin) {
        int mirror = real.length - bin;
        double oddReal = imaginary[bin] + imaginary[mirror];
        double oddImaginary = real[mirror] - real[bin];
        double sumReal = real[bin] + real[mirror] + oddReal * cosines[bin] + oddImaginary * sines[bin];
        double sumImaginary = imaginary[bin] - imaginary[mirror] + oddImaginary * cosines[bin] - oddReal * sines[bin];
        return (sumReal * sumReal + sumImaginary * sumImaginary) / 4 + Float.MIN_NORMAL;
    }
}
