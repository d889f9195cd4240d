package org.railbench.cegnet.status;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.PortMap;

/**
 * One car's message as a receiver has it.
 *
 * @param words the last good data; empty if there has been none
 * @param valid false before the first message and in an outage, when the data must not be acted on
 * @param periodMillis the mean time from one counter to the next
 * @param jitterMillis the most by which such a time has differed from the configured period
 */
public record Reading(
        PortMap.Use use,
        List<Integer> words,
        List<Value> values,
        boolean valid,
        Counts counts,
        OptionalDouble periodMillis,
        OptionalDouble jitterMillis) {
    /** A field as last received. */
    public record Value(Field field, long raw) {
        public String text() {
            return field.text(raw);
        }
    }

    public String wordsText() {
        return words.stream()
                .map(word -> String.format(Locale.ROOT, "%04X", word))
                .collect(Collectors.joining(" "));
    }

    public static String millisText(OptionalDouble millis) {
        return millis.isPresent() ? String.format(Locale.ROOT, "%.2f ms", millis.getAsDouble()) : "-";
    }
}
