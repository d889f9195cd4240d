package org.railbench.radio.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railbench.model.diagnostics.Wording;

/** Makes users' names and words safe in C. */
final class CNames {
    /** With prefix and suffix, this stays within the 63 characters that C99 tells apart. */
    private static final int LONGEST_STEM = 40;

    private CNames() {}

    /**
     * An identifier for each item. Those that would come out alike all get a suffix that does not depend on their
     * order, after two underscores, which no other name has.
     */
    static <T> Map<T, String> identifiers(
            String prefix, List<T> items, Function<T, String> name, Function<T, String> suffix) {
        Map<String, List<T>> byStem = items.stream().collect(Collectors.groupingBy(name.andThen(CNames::stem)));
        Map<T, String> identifiers = new HashMap<>();
        byStem.forEach((stem, alike) -> alike.forEach(item -> identifiers.put(
                item, prefix + stem + (alike.size() > 1 || stem.isEmpty() ? "__" + suffix.apply(item) : ""))));
        return identifiers;
    }

    private static String stem(String name) {
        String stem = Wording.withoutAccents(name)
                .replaceAll("(?<=[a-z])(?=[A-Z])", "_")
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]+", "_");
        return stem.substring(0, Math.min(stem.length(), LONGEST_STEM)).replaceAll("^_|_$", "");
    }
}
