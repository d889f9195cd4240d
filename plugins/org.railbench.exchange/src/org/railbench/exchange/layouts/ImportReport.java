package org.railbench.exchange.layouts;

import java.util.List;
import java.util.Map;
import org.railbench.model.diagnostics.Wording;

/**
 * All that an import found, changed, assumed and left out.
 *
 * @param format such as "railML 2.4"
 * @param found how many things of each kind the source has, by their plural
 * @param written the same for the station
 * @param routes what became of each route of the source
 */
public record ImportReport(
        String format,
        Map<String, Integer> found,
        Map<String, Integer> written,
        List<Note> notes,
        List<SourceRow> routes) {
    private static final int WIDTH = 116;

    /**
     * One case, and the things that it applies to.
     *
     * @param kind "assumed", "adapted" or "left out"
     */
    public record Note(String kind, String code, String message, List<String> items) {}

    /**
     * A route of the source.
     *
     * @param rows the ids of the rows that it became, in the order of travel
     */
    public record SourceRow(String name, List<String> rows, List<String> remarks) {}

    /** The whole report, for a person to read. */
    public String text() {
        StringBuilder text = new StringBuilder();
        text.append("Read %s: %s.\n".formatted(format, listed(found)));
        if (!written.isEmpty()) {
            text.append("The station has %s.\n".formatted(listed(written)));
        }
        for (Note note : notes) {
            text.append("\n%s: %s [%s]\n".formatted(note.kind(), note.message(), note.code()));
            appendWrapped(note.items(), text);
        }
        if (!routes.isEmpty()) {
            text.append("\nRoutes of the source:\n");
        }
        for (SourceRow route : routes) {
            String rows = route.rows().isEmpty() ? "no row" : "became " + Wording.commas(route.rows());
            text.append("    %s: %s\n"
                    .formatted(route.name(), route.rows().equals(List.of(route.name())) ? "kept" : rows));
            route.remarks()
                    .forEach(remark -> text.append("        ").append(remark).append('\n'));
        }
        return text.toString();
    }

    private static String listed(Map<String, Integer> counts) {
        return Wording.commas(counts.entrySet().stream()
                .map(count -> count.getValue() + " "
                        + (count.getValue() == 1 ? count.getKey().replaceFirst("s$", "") : count.getKey()))
                .toList());
    }

    private static void appendWrapped(List<String> items, StringBuilder text) {
        int column = 0;
        for (String item : items) {
            if (column > 0 && column + item.length() < WIDTH) {
                text.append("; ");
            } else {
                text.append(column > 0 ? ";\n    " : "    ");
                column = 2;
            }
            text.append(item);
            column += item.length() + 2;
        }
        text.append(items.isEmpty() ? "" : "\n");
    }
}
