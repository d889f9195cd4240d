package org.railbench.exchange.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV. The separator is the one that gives a row of headings, since titles and lists may hold the others. */
final class DelimitedText {
    private static final String SEPARATORS = ";,\t";

    /** Excel's note of the separator, which is no row of the sheet. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("^\"?sep=.\"?\\n");

    private DelimitedText() {}

    static Sheet read(String content) throws SheetException {
        String text = SEPARATOR_LINE.matcher(content).replaceFirst("");
        Optional<SheetException> firstFailure = Optional.empty();
        for (char separator : SEPARATORS.toCharArray()) {
            Sheet sheet = new Sheet("");
            try {
                fill(sheet, text, separator);
                if (Headings.find(sheet).isPresent()) {
                    return sheet;
                }
            } catch (SheetException failure) {
                if (Headings.find(sheet).isPresent()) {
                    throw failure;
                }
                firstFailure = firstFailure.or(() -> Optional.of(failure));
            }
        }
        throw firstFailure.orElseGet(Headings::notFound);
    }

    private static void fill(Sheet sheet, String text, char separator) throws SheetException {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setLenientEof(false)
                .get();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                sheet.add(number++, Arrays.asList(row.values()));
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new SheetException(
                    SheetCheck.TABLE_UNREADABLE,
                    number,
                    "A cell of this row begins with a quotation mark that is never closed.");
        }
    }
}
