package org.railbench.model.diagnostics;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int SHORT_WORD = 3;
    private static final int MOST_SUGGESTIONS = 3;

    private Spelling() {}

    /** A sentence such as " Did you mean 1K?", or nothing if no known word is close. */
    public static String didYouMean(String written, Collection<String> known) {
        List<String> closest = closest(written, known);
        return closest.isEmpty() ? "" : " Did you mean " + Wording.or(closest) + "?";
    }

    public static List<String> closest(String written, Collection<String> known) {
        String plain = plain(written);
        LevenshteinDistance distance = new LevenshteinDistance(plain.length() <= SHORT_WORD ? 1 : 2);
        SortedMap<Integer, Set<String>> byCost = new TreeMap<>();
        for (String word : known) {
            String other = plain(word);
            int edits = distance.apply(plain, other);
            // Swapped letters are a likelier slip than any other edit, and case or accents likelier still.
            int cost = edits != 0 && sameLetters(plain, other) ? 1 : 2 * edits;
            if (cost >= 0 && !word.equals(written)) {
                byCost.computeIfAbsent(cost, unused -> new LinkedHashSet<>()).add(word);
            }
        }
        return byCost.isEmpty()
                ? List.of()
                : byCost.get(byCost.firstKey()).stream().limit(MOST_SUGGESTIONS).toList();
    }

    private static boolean sameLetters(String first, String second) {
        return first.length() == second.length()
                && Arrays.equals(
                        first.chars().sorted().toArray(),
                        second.chars().sorted().toArray());
    }

    private static String plain(String word) {
        String unaccented =
                word.chars().allMatch(letter -> letter < Byte.MAX_VALUE) ? word : Wording.withoutAccents(word);
        return unaccented.toLowerCase(Locale.ROOT);
    }
}
