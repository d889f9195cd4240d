package org.railbench.radio.sel5;

/** The tones of a SEL5 call. */
public final class Zvei {
    public static final int FIRST_TONE_MILLIS = 1500;
    public static final int TONE_MILLIS = 70;
    /** In place of a digit, for a tone that is none. */
    static final char NO_DIGIT = '?';

    private static final int[] HERTZ = {2400, 1060, 1160, 1270, 1400, 1530, 1670, 1830, 2000, 2200};
    /** Neighbours are 9% apart, so most of the way between them belongs to neither. */
    private static final double TOLERANCE = 0.025;

    private Zvei() {}

    public static int hertz(char digit) {
        return HERTZ[digit - '0'];
    }

    static char digitAt(double hertz) {
        for (char digit = '0'; digit <= '9'; digit++) {
            if (Math.abs(hertz / hertz(digit) - 1) <= TOLERANCE) {
                return digit;
            }
        }
        return NO_DIGIT;
    }
}
