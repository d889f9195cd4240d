package org.railbench.exchange.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a spreadsheet, numbered from 1 as the spreadsheet shows it. */
record SheetRow(int number, List<String> cells) {
    static final int MOST_COLUMNS = 256;

    private static final int LONGEST_CELL = 32_767;
    private static final Pattern BREAK = Pattern.compile("\\R");
    private static final Pattern SPACE = Pattern.compile("[\\h\\v&&[^\\n]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n]]");

    /** The apostrophe that keeps a cell from being taken for a formula. */
    private static final Pattern TEXT_MARK = Pattern.compile("^'(?=\\s*+[=+\\-@])");

    /** Takes the cells as a reader sees them, and drops the empty ones at the end. */
    static SheetRow of(int number, List<String> raw) throws SheetException {
        List<String> cells = new ArrayList<>();
        for (String cell : raw) {
            if (cell.length() > LONGEST_CELL) {
                throw tooLarge(number, "A cell is longer than the limit of " + LONGEST_CELL + " characters.");
            }
            cells.add(cell.isEmpty() ? cell : visible(cell));
        }
        int length = cells.size();
        while (length > 0 && cells.get(length - 1).isEmpty()) {
            length--;
        }
        if (length > MOST_COLUMNS) {
            throw tooLarge(number, "The row is wider than the limit of " + MOST_COLUMNS + " columns.");
        }
        return new SheetRow(number, List.copyOf(cells.subList(0, length)));
    }

    private static SheetException tooLarge(int row, String message) {
        return new SheetException(SheetCheck.TABLE_UNREADABLE, row, message);
    }

    private static String visible(String cell) {
        String text = SPACE.matcher(BREAK.matcher(cell).replaceAll("\n")).replaceAll(" ");
        text = TEXT_MARK.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceFirst("");
        return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
    }

    /** Columns count from 0. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
