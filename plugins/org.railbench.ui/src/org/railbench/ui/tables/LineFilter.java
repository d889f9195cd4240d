package org.railbench.ui.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** What is typed into a filter: words that must all be found, anywhere or, as {@code from:L}, whole in one column. */
final class LineFilter {
    private LineFilter() {}

    static Predicate<Grid.Line> of(String filter, List<String> headings) {
        List<String> names = headings.stream()
                .map(heading -> lower(heading).replace(" ", ""))
                .toList();
        return Arrays.stream(lower(filter).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word -> ofWord(word, names))
                .reduce(line -> true, Predicate::and);
    }

    private static Predicate<Grid.Line> ofWord(String word, List<String> columns) {
        int colon = word.indexOf(':');
        int column = colon < 0 ? -1 : columns.indexOf(word.substring(0, colon));
        if (column < 0) {
            return line -> line.cells().subList(0, columns.size()).stream()
                    .anyMatch(cell -> lower(cell).contains(word));
        }
        String value = word.substring(colon + 1);
        if (value.isEmpty()) {
            return line -> !line.cells().get(column).isEmpty();
        }
        return line -> (" " + lower(line.cells().get(column)).replace(',', ' ') + " ").contains(" " + value + " ");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
