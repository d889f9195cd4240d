package org.railbench.exchange.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.XmlStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Reads an .xlsx file. A formula counts for the value that was saved with it. */
final class Workbook {
    private static final int MOST_UNPACKED_MEBIBYTES = 64;
    private static final int MOST_SHEETS = 256;
    private static final long MOST_CELLS = 20_000_000;

    private long cells;

    private Workbook() {}

    static List<Sheet> read(byte[] content) throws SheetException {
        try {
            checkArchive(content);
            return new Workbook().sheetsOf(content);
        } catch (IOException | RuntimeException damaged) {
            // The library tells of a malformed part by many kinds of unchecked exception.
            throw new SheetException(
                    "The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.");
        }
    }

    /** The sizes that an archive states need not be true, so it is unpacked to be measured. */
    private static void checkArchive(byte[] content) throws IOException, SheetException {
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            if (archive.getEntry("content.xml") != null) {
                throw new SheetException("This is an OpenDocument file. Save it as .xlsx or CSV.");
            }
            long room = (long) MOST_UNPACKED_MEBIBYTES << 20;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream part = archive.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && room >= 0; read = part.read(buffer)) {
                        room -= read;
                    }
                }
                if (room < 0) {
                    throw new SheetException(
                            "Unpacked, the workbook is larger than the limit of " + MOST_UNPACKED_MEBIBYTES + " MiB.");
                }
            }
            checkReferences(archive);
        }
    }

    private static void checkReferences(ZipFile archive) throws IOException {
        CellReferences references = new CellReferences();
        for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
            if (entry.getName().endsWith(".xml")) {
                try (Reader part = XmlStreamReader.builder()
                        .setInputStream(archive.getInputStream(entry))
                        .get()) {
                    references.scan(part);
                }
            }
        }
        if (!references.areSound()) {
            throw new IOException("A cell refers to a column or a text that does not exist");
        }
    }

    private List<Sheet> sheetsOf(byte[] content) throws IOException, SheetException {
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
            if (workbook.getSheets().count() > MOST_SHEETS) {
                throw new SheetException("The workbook has more than the limit of " + MOST_SHEETS + " sheets.");
            }
            for (var source : workbook.getSheets().toList()) {
                Sheet sheet = new Sheet(Objects.requireNonNullElse(source.getName(), ""));
                try (Stream<Row> rows = source.openStream()) {
                    fill(sheet, rows.iterator());
                }
                sheets.add(sheet);
            }
        }
        return sheets;
    }

    private void fill(Sheet sheet, Iterator<Row> rows) throws SheetException {
        while (rows.hasNext()) {
            Row row = rows.next();
            cells += row.getCellCount();
            if (cells > MOST_CELLS) {
                throw new SheetException("The workbook has more than the limit of " + MOST_CELLS + " cells.");
            }
            sheet.add(row.getRowNum(), row.stream().map(Workbook::textOf).toList());
        }
    }

    private static String textOf(Cell cell) {
        if (cell == null) {
            return "";
        }
        String value = cell.getText();
        // A formula that was never worked out must not pass for an empty cell.
        return cell.getValue() == null && cell.getFormula() != null
                ? "=" + cell.getFormula()
                : value.replaceFirst("^(-?\\d++)\\.0++$", "$1");
    }
}
