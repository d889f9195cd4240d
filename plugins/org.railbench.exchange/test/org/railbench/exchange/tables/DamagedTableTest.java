package org.railbench.exchange.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.exchange.tables.Tables.HEADINGS;
import static org.railbench.exchange.tables.Tables.ROUTES;
import static org.railbench.exchange.tables.Tables.findings;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.text.TextFile;

class DamagedTableTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private Tables tables;
    private RailDocument lhota;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        tables = new Tables(folder);
        lhota = Tables.check(Tables.example("lhota"));
    }

    @Test
    void aFileWithoutAReadableTableIsRefusedWithTheCause() throws IOException {
        assertRefused(Tables.saved("lhota.xls"), "old .xls");
        assertRefused(Tables.saved("lhota.ods"), "OpenDocument");
        assertRefused(Arrays.copyOf(Tables.saved("lhota.xlsx"), 3000), "damaged");
        assertRefused(new byte[] {1, 2, 3, 4, 5}, "not a text file");
        assertRefused("", "No row of headings");
        assertRefused(ROUTES, "No row of headings");
        assertRefused(HEADINGS, "no route under");
        assertRefused(HEADINGS.replace("Points", "Pts") + ROUTES, "No column is headed points");
        assertRefused(HEADINGS.replace("\n", ";Výhybky\n") + ROUTES, "Columns G and H both");
        assertRefused(HEADINGS + ROUTES.replace("ST;S;1K", "ST;\"S;1K"), "4:1 table-unreadable A cell");
    }

    @Test
    void limitsAreKept() throws IOException {
        assertRefused(HEADINGS + ROUTES.repeat(2500), "limit of 20000 rows");
        assertRefused(HEADINGS + "x;".repeat(257), "limit of 256 columns");
        assertRefused(HEADINGS + "x".repeat(40_000), "limit of 32767 characters");
        assertRefused(new byte[TextFile.MOST_BYTES + 1], "limit of 8 MiB");
        assertRefused(workbookWith(SHEET, xml -> xml + " ".repeat(65 << 20)), "limit of 64 MiB");
    }

    @Test
    void aCellThatRefersToNothingIsNoEmptyCell() throws IOException {
        for (String number : new String[] {"22", "2147483647"}) {
            assertRefused(workbookWith(SHEET, xml -> xml.replace("<v>13</v>", "<v>" + number + "</v>")), "damaged");
        }
        assertRefused(workbookWith(SHEET, xml -> xml.replace("\"G12\"", "\"ZZZZZZ12\"")), "damaged");
    }

    @Test
    void aSheetNeedsNoName() throws IOException {
        byte[] nameless = workbookWith("xl/workbook.xml", xml -> xml.replace("<sheet name=", "<sheet label="));
        assertEquals(
                tables.read(Tables.saved("signs.xlsx"), lhota).text(),
                tables.read(nameless, lhota).text());
    }

    @Test
    void aPartMayBeginWithAByteOrderMark() throws IOException {
        byte[] marked = workbookWith("xl/sharedStrings.xml", xml -> "\uFEFF" + xml);
        assertEquals(findings(tables.read(Tables.saved("signs.xlsx"), lhota)), findings(tables.read(marked, lhota)));
    }

    @Test
    void anEntityIsNeverFetched() throws IOException {
        Path outside = Files.writeString(tables.folder().resolve("outside.txt"), "FETCHED");
        byte[] workbook = workbookWith(
                "xl/sharedStrings.xml",
                xml -> xml.replace("<sst", "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><sst")
                        .replace(">1aK<", ">&e;<"));
        TableImport result = tables.read(workbook, lhota);
        assertEquals(Optional.empty(), result.text());
        assertFalse(findings(result).contains("FETCHED"), findings(result));
    }

    @Test
    void aFormulaWithoutAValueIsNoEmptyCell() throws IOException {
        byte[] workbook = workbookWith(SHEET, xml -> xml.replace("<v>40</v>", ""));
        assertTrue(findings(tables.read(workbook, lhota)).contains("=20+20 is not a speed"));
    }

    private static byte[] workbookWith(String part, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(Tables.saved("signs.xlsx")));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(part) ? change.apply(xml) : xml).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private void assertRefused(String table, String cause) throws IOException {
        assertRefused(table.getBytes(UTF_8), cause);
    }

    private void assertRefused(byte[] table, String cause) throws IOException {
        TableImport result = tables.read(table, lhota);
        assertEquals(Optional.empty(), result.text());
        assertTrue(findings(result).contains(cause), findings(result));
    }
}
