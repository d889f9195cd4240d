package org.railbench.model.generating;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Builds HTML or SVG. Only {@link #raw} and the tags' own attributes are not escaped. */
public final class Markup {
    private static final int LONGEST_ITEM = 30;
    private static final Pattern LONG_WORD = Pattern.compile("\\S{" + LONGEST_ITEM + "}");

    private final StringBuilder out = new StringBuilder();

    public static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    public Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    /** @param tag a name, perhaps followed by attributes that hold no text of the user's */
    public Markup element(String tag, String text) {
        int nameEnd = tag.indexOf(' ');
        out.append('<').append(tag).append('>').append(escape(text));
        out.append("</").append(tag, 0, nameEnd < 0 ? tag.length() : nameEnd).append('>');
        return this;
    }

    public Markup paragraph(String text) {
        return element("p", text).raw("\n");
    }

    /** The first cell of each row is its heading. */
    public Markup table(List<String> headings, List<List<String>> rows) {
        return table(headings, () -> rows.forEach(this::row));
    }

    /** @param rows writes them into this markup */
    public Markup table(List<String> headings, Runnable rows) {
        raw("<table><thead><tr>");
        headings.forEach(heading -> element("th", heading));
        raw("</tr></thead><tbody>\n");
        rows.run();
        return raw("</tbody></table>\n");
    }

    /** Leaves out the columns that are empty in every row, and returns their headings. */
    public List<String> denseTable(List<String> headings, List<List<String>> rows) {
        List<Integer> used = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        List<String> shown = used.stream().map(headings::get).toList();
        if (!rows.isEmpty()) {
            table(
                    shown,
                    rows.stream()
                            .map(row -> used.stream().map(row::get).toList())
                            .toList());
        }
        return headings.stream().filter(heading -> !shown.contains(heading)).toList();
    }

    /** Names side by side, each above its value. */
    public Markup settings(Map<String, String> values) {
        List<String> cells = values.values().stream()
                .map(value -> value.isEmpty() ? "not stated" : value)
                .toList();
        return table(List.copyOf(values.keySet()), () -> plainRow("tr", cells));
    }

    /** A row of cells that are all alike. The tag is tr, perhaps with attributes. */
    public Markup plainRow(String tag, List<?> cells) {
        raw("<" + tag + ">");
        cells.forEach(cell -> element("td", cell.toString()));
        return raw("</tr>\n");
    }

    /** The first cell is its heading. */
    public Markup row(List<String> cells) {
        raw("<tr>").element("th" + breaking(cells.get(0)), cells.get(0));
        cells.stream().skip(1).forEach(this::cell);
        return raw("</tr>\n");
    }

    /** A list breaks between its items, so that no position is read as that of the next point. */
    private void cell(String text) {
        raw("<td" + breaking(text) + ">");
        for (String item : text.split("(?<=, )")) {
            boolean phrase = item.length() < Math.min(text.length(), LONGEST_ITEM)
                    && item.strip().contains(" ");
            if (phrase) {
                element("span", item.stripTrailing()).raw(item.endsWith(" ") ? " " : "");
            } else {
                raw(escape(item));
            }
        }
        raw("</td>");
    }

    /** A name is broken across lines only if it might not fit the page: Se10 must never read as Se1. */
    private static String breaking(String text) {
        return LONG_WORD.matcher(text).find() ? " class=\"long\"" : "";
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
