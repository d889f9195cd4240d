package org.railbench.exchange.tables;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.railbench.dsl.text.Encoding;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;

/** Decodes a table. Nothing marks a code page, so the one is taken that makes the most sense of it. */
final class CodePages {
    /** Those that spreadsheets save in: for Windows, Unix and DOS in Central Europe, and for Windows in the West. */
    private static final List<Charset> USUAL = Stream.of("windows-1250", "ISO-8859-2", "IBM852", "windows-1252")
            .map(Charset::forName)
            .toList();

    private static final String HEADING_LETTERS = "áíéýěůčřšž";
    private static final int MOST_NAMES_TO_SEEK = 50;

    private CodePages() {}

    static String decode(byte[] content, Collection<String> names) throws SheetException {
        Encoding encoding = Encoding.detect(content);
        String text = encoding.charset().equals(USUAL.get(0))
                ? likeliest(content, names)
                : new String(content, encoding.charset());
        text = TextFile.withLineFeeds(text.startsWith("\uFEFF") ? text.substring(1) : text);
        SourceText source = new SourceText("", text);
        try {
            TextFile.requireText(source);
        } catch (UnreadableTextException binary) {
            throw new SheetException(binary.getMessage() + " Save the table as CSV or .xlsx.");
        }
        int damage = text.indexOf('\uFFFD');
        if (damage >= 0) {
            throw new SheetException(
                    SheetCheck.TABLE_UNREADABLE,
                    source.lineOf(damage),
                    "This line has bytes that are not " + encoding.charset()
                            + " like the rest. Save the table as UTF-8.");
        }
        return text;
    }

    private static String likeliest(byte[] content, Collection<String> names) {
        List<String> telling = names.stream()
                .filter(name -> name.chars().anyMatch(letter -> letter > Byte.MAX_VALUE))
                .limit(MOST_NAMES_TO_SEEK)
                .toList();
        Comparator<String> sense = Comparator.<String>comparingLong(
                        text -> telling.stream().filter(text::contains).count())
                .thenComparingLong(text -> text.chars()
                        .filter(letter -> HEADING_LETTERS.indexOf(letter) >= 0)
                        .count());
        return USUAL.stream()
                .map(charset -> new String(content, charset))
                .reduce((best, next) -> sense.compare(next, best) > 0 ? next : best)
                .orElseThrow();
    }
}
