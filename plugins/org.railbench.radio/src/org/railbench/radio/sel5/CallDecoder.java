package org.railbench.radio.sel5;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railbench.radio.table.CallCode;

/** Finds the calls in one channel of sound. Anything but five clear tones, each in its role and time, is no call. */
public final class CallDecoder {
    public static final int LEAST_RATE = Resampler.RATE;
    public static final int MOST_RATE = 384_000;

    private static final int LONGEST_FIRST_MILLIS = 3000;
    private static final double LEAST_HEARD_OF_FIRST = 0.7;
    private static final int SHORTEST_MILLIS = 40;
    private static final int LONGEST_MILLIS = 120;
    private static final int LONGEST_GAP_MILLIS = 50;
    /** Pre-emphasis alone makes the highest tone more than twice as strong as the lowest. */
    private static final double MOST_LEVEL_RATIO = 5;

    private final int rate;
    private final ToneTracker tracker = new ToneTracker();
    private final Resampler resampler;

    public CallDecoder(int rate) {
        this.rate = rate;
        resampler = new Resampler(rate, tracker::add);
    }

    public void add(float sample) {
        resampler.add(Float.isFinite(sample) ? sample : 0);
    }

    /** The calls in all that was added. */
    public List<Call> finish() {
        // Lets a tone at the very end pass through the window.
        for (int padding = rate * ToneTracker.WINDOW_MILLIS / 1000; padding > 0; padding--) {
            resampler.add(0);
        }
        List<Tone> tones = tracker.tones();
        return IntStream.rangeClosed(0, tones.size() - CallCode.TONES)
                .mapToObj(first -> callAt(tones.subList(first, tones.size())))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Call> callAt(List<Tone> tones) {
        Tone first = tones.get(0);
        if (!opens(first)
                || !IntStream.range(1, CallCode.TONES).allMatch(index -> follows(tones, index))
                || tones.size() > CallCode.TONES && follows(tones, CallCode.TONES)) {
            return Optional.empty();
        }
        String digits = tones.stream()
                .limit(CallCode.TONES)
                .map(tone -> String.valueOf(tone.digit()))
                .collect(Collectors.joining());
        double start = Math.max(0, first.startMillis() - ToneTracker.WINDOW_MILLIS / 2) / 1000.0;
        return CallCode.parse(digits)
                .map(code ->
                        new Call(code, start, first.hertz() / Zvei.hertz(first.digit()) - 1, first.lowToneHertz()));
    }

    private static boolean opens(Tone tone) {
        return tone.millis() >= ToneTracker.LONG_TONE_MILLIS
                && tone.millis() <= LONGEST_FIRST_MILLIS
                && tone.heardMillis() >= LEAST_HEARD_OF_FIRST * tone.millis();
    }

    private static boolean follows(List<Tone> tones, int index) {
        Tone tone = tones.get(index);
        double level = tone.amplitude() / tones.get(0).amplitude();
        return tone.heardMillis() >= SHORTEST_MILLIS
                && tone.millis() <= LONGEST_MILLIS
                && tone.startMillis() - tones.get(index - 1).endMillis() <= LONGEST_GAP_MILLIS
                && Math.max(level, 1 / level) <= MOST_LEVEL_RATIO;
    }
}
