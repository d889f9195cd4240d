package org.railbench.exchange.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.railbench.dsl.text.TextFile;

/** Reads a spreadsheet's file, whose kind is told by its content. */
final class SheetFile {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_DOCUMENT = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private SheetFile() {}

    /** @param names those that the table is likely to hold, by which a code page is told */
    static List<Sheet> read(Path file, Collection<String> names) throws IOException, SheetException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder, where a table is needed");
        }
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes(TextFile.MOST_BYTES + 1);
        }
        if (content.length > TextFile.MOST_BYTES) {
            throw new SheetException("The file is larger than the limit of " + (TextFile.MOST_BYTES >> 20) + " MiB.");
        }
        if (startsWith(content, COMPOUND_DOCUMENT)) {
            throw new SheetException(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
        }
        return startsWith(content, ZIP)
                ? Workbook.read(content)
                : List.of(DelimitedText.read(CodePages.decode(content, names)));
    }

    private static boolean startsWith(byte[] content, byte[] start) {
        return content.length >= start.length && Arrays.equals(content, 0, start.length, start, 0, start.length);
    }
}
