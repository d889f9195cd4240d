package org.railbench.ui.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A table's content, apart from any widget.
 *
 * @param searched how many of the columns, from the left, a filter looks into
 */
record Grid(List<String> headings, int searched, List<Line> lines) {
    enum Look {
        PLAIN,
        FREE,
        WARNING,
        WRONG
    }

    /** @param remark what is said when the line is selected */
    record Line(List<String> cells, Look look, List<Subject> subjects, String remark) {}

    /** @param column negative for the order of the text */
    record Order(int column, boolean descending) {
        static final Order AS_WRITTEN = new Order(-1, false);

        /** A heading's clicks go round: ascending, descending, as written. */
        Order after(int clicked) {
            if (clicked != column) {
                return new Order(clicked, false);
            }
            return descending ? AS_WRITTEN : new Order(column, true);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

    Grid filtered(String filter) {
        return new Grid(
                headings,
                searched,
                lines.stream()
                        .filter(LineFilter.of(filter, headings.subList(0, searched)))
                        .toList());
    }

    Grid sorted(Order order) {
        if (order.column() < 0) {
            return this;
        }
        Map<Line, String> keys = new IdentityHashMap<>();
        lines.forEach(line -> keys.put(line, sortKey(line.cells().get(order.column()))));
        Comparator<Line> ascending = Comparator.comparing(keys::get);
        return new Grid(
                headings,
                searched,
                lines.stream()
                        .sorted(order.descending() ? ascending.reversed() : ascending)
                        .toList());
    }

    /** The longest text of each column. */
    List<String> longestCells() {
        List<String> longest = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        for (Line line : lines) {
            for (int column = 0; column < longest.size(); column++) {
                if (line.cells().get(column).length() > longest.get(column).length()) {
                    longest.set(column, line.cells().get(column));
                }
            }
        }
        return longest;
    }

    /** Pads numbers, so that L2 comes before L10, and parts letters from their accents, so that Č follows C. */
    private static String sortKey(String cell) {
        String letters = Normalizer.normalize(cell.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return NUMBER.matcher(letters)
                .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
    }
}
