package org.railbench.radio.sel5;

import java.util.OptionalDouble;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.Ctcss;

/**
 * A call that was found in a recording.
 *
 * @param start seconds from the beginning of the recording
 * @param frequencyError of the first tone, as a fraction
 * @param lowToneHertz a steady tone below the speech band, whether or not it is the right one
 */
public record Call(CallCode code, double start, double frequencyError, OptionalDouble lowToneHertz) {
    private static final double MOST_BELOW = 0.017;
    /** The next CTCSS tone, 254.1 Hz, lies only 1.5% above. */
    private static final double MOST_ABOVE = 0.012;

    private static final double MOST_APART_FROM_TONES = 0.006;

    /** A recording that runs fast or slow moves the sub-tone along with the others. */
    public boolean hasSubTone() {
        return lowToneHertz.stream()
                .map(hertz -> hertz / Ctcss.HERTZ - 1)
                .anyMatch(error -> error >= -MOST_BELOW && error <= MOST_ABOVE
                        || Math.abs(error - frequencyError) <= MOST_APART_FROM_TONES);
    }
}
