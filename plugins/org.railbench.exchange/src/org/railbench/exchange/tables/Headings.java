package org.railbench.exchange.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.Wording;

/**
 * The headings of a sheet's table.
 *
 * @param rows the one or two rows that hold them
 * @param texts one for each column of the sheet
 */
record Headings(List<SheetRow> rows, List<String> texts, Map<Column, Integer> places) {
    private static final int MOST_TITLE_ROWS = 100;
    private static final int FEWEST_COLUMNS = 3;
    private static final int LETTERS = 26;

    static Optional<Headings> find(Sheet sheet) {
        List<SheetRow> rows = sheet.rows();
        for (int first = 0; first < Math.min(rows.size(), MOST_TITLE_ROWS + 1); first++) {
            Headings single = of(rows.subList(first, first + 1), rows.get(first).cells());
            Headings best = first + 1 < rows.size() ? betterOf(single, rows.get(first), rows.get(first + 1)) : single;
            if (best.places.size() >= FEWEST_COLUMNS) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    static SheetException notFound() {
        return new SheetException(
                SheetCheck.TABLE_HEADINGS,
                1,
                "No row of headings was found. An interlocking table has the columns start track, start signal, end track,"
                        + " end signal, speed limit, through tracks and points, in English or Czech.");
    }

    /** A heading may take two rows, and its upper cell may be merged over several columns. */
    private static Headings betterOf(Headings single, SheetRow upper, SheetRow lower) {
        List<String> texts = new ArrayList<>();
        String merged = "";
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            merged = upper.cell(column).isEmpty() && !lower.cell(column).isEmpty() ? merged : upper.cell(column);
            String whole = (merged + " " + lower.cell(column)).strip();
            texts.add(Stream.of(whole, lower.cell(column), upper.cell(column))
                    .filter(text -> Column.headed(text).isPresent())
                    .findFirst()
                    .orElse(whole));
        }
        Headings both = of(List.of(upper, lower), texts);
        return both.places.size() > single.places.size() ? both : single;
    }

    private static Headings of(List<SheetRow> rows, List<String> texts) {
        Map<Column, Integer> places = new EnumMap<>(Column.class);
        for (int place = texts.size() - 1; place >= 0; place--) {
            Optional<Column> column = Column.headed(texts.get(place));
            if (column.isPresent()) {
                places.put(column.get(), place);
            }
        }
        return new Headings(rows, texts, places);
    }

    /** Refuses a table that lacks a column that every route needs, or has one twice. */
    void check() throws SheetException {
        List<Column> missing = Stream.of(Column.START_SIGNAL, Column.END_SIGNAL, Column.THROUGH, Column.POINTS)
                .filter(column -> !has(column))
                .toList();
        if (!missing.isEmpty()) {
            throw refusal("No column is headed %s. The headings are %s."
                    .formatted(
                            Wording.or(missing),
                            Wording.and(texts.stream().map(Headings::oneLine).toList())));
        }
        for (int place = 0; place < texts.size(); place++) {
            Optional<Column> column = Column.headed(texts.get(place));
            if (column.isPresent() && places.get(column.get()) != place) {
                throw refusal("Columns %s and %s both hold the %s."
                        .formatted(letterOf(places.get(column.get())), letterOf(place), column.get()));
            }
        }
    }

    private SheetException refusal(String message) {
        return new SheetException(SheetCheck.TABLE_HEADINGS, lastRow(), message);
    }

    int lastRow() {
        return rows.get(rows.size() - 1).number();
    }

    /** A printed table has them again on every page. */
    boolean areRepeatedIn(SheetRow row) {
        return rows.stream().anyMatch(own -> own.cells().equals(row.cells()));
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Empty if the table has no such column. */
    String cell(SheetRow row, Column column) {
        return has(column) ? row.cell(places.get(column)) : "";
    }

    String textAt(int place) {
        return place < texts.size() ? oneLine(texts.get(place)) : "";
    }

    static String oneLine(String cell) {
        return cell.replace('\n', ' ');
    }

    /** A, B and so on, as a spreadsheet names its columns. */
    static String letterOf(int place) {
        return (place < LETTERS ? "" : letterOf(place / LETTERS - 1)) + (char) ('A' + place % LETTERS);
    }
}
