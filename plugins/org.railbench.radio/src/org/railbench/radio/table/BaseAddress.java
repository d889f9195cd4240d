package org.railbench.radio.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tones 1, 3 and 5 of a call.
 *
 * @param digits three of 1, 2 and 3
 */
public record BaseAddress(String digits) {
    public static final String DIGITS = "123";
    public static final String LETTERS = "ABC";

    private static final Pattern VALID = Pattern.compile("[" + DIGITS + "]{3}");

    public BaseAddress {
        if (!VALID.matcher(digits).matches()) {
            throw new IllegalArgumentException(digits + " is no base station's address");
        }
    }

    /** Takes ABC, abc or 123. */
    public static Optional<BaseAddress> parse(String text) {
        String digits = translate(text.toUpperCase(Locale.ROOT), LETTERS, DIGITS);
        return VALID.matcher(digits).matches() ? Optional.of(new BaseAddress(digits)) : Optional.empty();
    }

    /** All 27, from AAA to CCC. */
    public static List<BaseAddress> all() {
        return IntStream.rangeClosed(111, 333)
                .mapToObj(String::valueOf)
                .map(BaseAddress::parse)
                .flatMap(Optional::stream)
                .toList();
    }

    /** In letters, as it is written on signs and in plans. */
    @Override
    public String toString() {
        return translate(digits, DIGITS, LETTERS);
    }

    private static String translate(String text, String from, String to) {
        String translated = text;
        for (int index = 0; index < from.length(); index++) {
            translated = translated.replace(from.charAt(index), to.charAt(index));
        }
        return translated;
    }
}
