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
        real = new double[size];
        imaginary = new double[size];
        lobe = Math.round(2f * size / samples);
    }

    /** @param ring holds sample n at n modulo its length, which is a power of two */
    void analyse(float[] ring, long end) {
        Arrays.fill(real, 0);
        Arrays.fill(imaginary, 0);
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int index = 0; index < window.length; index++) {
            real[Integer.reverse(index) >>> shift] =
                    window[index] * ring[(int) (end - window.length + index) & ring.length - 1];
        }
        for (int half = 1; half < size; half *= 2) {
            combine(half);
        }
    }

    private void combine(int half) {
        for (int offset = 0; offset < half; offset++) {
            double cosine = cosines[offset * (size / 2 / half)];
            double sine = sines[offset * (size / 2 / half)];
            for (int even = offset; even < size; even += 2 * half) {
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
        int top = first;
        for (int bin = first; bin <= last; bin++) {
            top = power(bin) > power(top) ? bin : top;
        }
        double own = 0;
        double other = 0;
        double rival = 0;
        for (int bin = first; bin <= last; bin++) {
            if (Math.abs(bin - top) <= lobe) {
                own += power(bin);
            } else {
                other += power(bin);
                rival = Math.max(rival, power(bin));
            }
        }
        return new Peak(
                refine(top) * Resampler.RATE / size, Math.sqrt(power(top)), own / (own + other), rival / power(top));
    }

    /** Where a parabola through the bin and its neighbours has its top. */
    private double refine(int bin) {
        double before = Math.log(power(bin - 1));
        double after = Math.log(power(bin + 1));
        double shift = (before - after) / (2 * (before + after - 2 * Math.log(power(bin))));
        return Math.abs(shift) <= 1 ? bin + shift : bin;
    }

    /** Never zero, so that silence divides and takes logarithms like any sound. */
    private double power(int bin) {
        return real[bin] * real[bin] + imaginary[bin] * imaginary[bin] + Float.MIN_NORMAL;
    }
}
