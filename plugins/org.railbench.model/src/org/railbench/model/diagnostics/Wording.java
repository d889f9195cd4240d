package org.railbench.model.diagnostics;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words, lists and counts as they read in a sentence. */
public final class Wording {
    private static final int MOST_LISTED = 8;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Wording() {}

    public static String and(Collection<?> items) {
        return list(items, "and");
    }

    public static String or(Collection<?> items) {
        return list(items, "or");
    }

    /** Every item, as the language lists them. */
    public static String commas(Collection<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String count(long number, String singular, String plural) {
        return number + " " + (number == 1 ? singular : plural);
    }

    /** A constant's name in a sentence, such as "level crossing". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A constant's name for scripts, such as "cut-short". */
    public static String code(String constantName) {
        return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As the start of a sentence. */
    public static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    }

    private static String list(Collection<?> items, String conjunction) {
        List<String> words = items.stream().map(String::valueOf).toList();
        if (words.size() < 2) {
            return commas(words);
        }
        int shown = words.size() > MOST_LISTED ? MOST_LISTED - 1 : words.size() - 1;
        String last = words.size() > MOST_LISTED ? (words.size() - shown) + " more" : words.get(shown);
        return commas(words.subList(0, shown)) + " " + conjunction + " " + last;
    }
}
