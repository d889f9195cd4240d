package org.railbench.radio.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tones 2 and 4 of a call, which give the caller's type.
 *
 * @param digits two of 4 to 9 and 0
 */
public record TypeCode(String digits) {
    public static final String DIGITS = "4567890";

    private static final Pattern VALID = Pattern.compile("[" + DIGITS + "]{2}");
    private static final Map<String, String> PUBLISHED =
            Map.of("44", "cab radio", "54", "carrier's handheld", "00", "unidentified");

    public TypeCode {
        if (!VALID.matcher(digits).matches()) {
            throw new IllegalArgumentException(digits + " is no caller's type");
        }
    }

    public static Optional<TypeCode> parse(String text) {
        return VALID.matcher(text).matches() ? Optional.of(new TypeCode(text)) : Optional.empty();
    }

    /** All 49, from 00 to 99. */
    public static List<TypeCode> all() {
        return IntStream.range(100, 200)
                .mapToObj(number -> parse(String.valueOf(number).substring(1)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What the code means in every network, if anything. */
    public Optional<String> publishedMeaning() {
        return Optional.ofNullable(PUBLISHED.get(digits));
    }

    @Override
    public String toString() {
        return digits;
    }
}
