package org.railbench.exchange.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.exchange.tables.Tables.HEADINGS;
import static org.railbench.exchange.tables.Tables.ROUTES;
import static org.railbench.exchange.tables.Tables.findings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Station;
import org.railbench.station.reports.RouteTable;

class TableImportTest {
    private Tables tables;
    private String lhota;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        tables = new Tables(folder);
        lhota = Tables.example("lhota");
    }

    @Test
    void lhotaAsPrintedHasOneErrorInItsLastRow() throws IOException {
        for (String file : List.of("lhota.xlsx", "lhota-1250.csv", "lhota-utf16.txt")) {
            TableImport result = tables.read(Tables.saved(file), Tables.check(lhota));
            assertEquals(
                    "12:7 point-foreign Row 12, column G (Výhybky a poloha): Route S2-LT sets point 2 straight, but does not run over it. To reach LT, point 1 must lie diverging.",
                    findings(result),
                    file);
            assertEquals(Optional.empty(), result.text());
        }
    }

    @Test
    void aSoundTableFillsAnEmptyStationAndLeavesAFullOneAsItIs() throws IOException {
        TableImport filled = tables.read(HEADINGS + ROUTES, Tables.withoutRoutes(lhota));
        assertEquals("", findings(filled));
        assertEquals(Tables.routesOf(lhota), Tables.routesOf(filled.text().orElseThrow()));
        assertEquals(8, filled.added().size());
        assertEquals(Optional.of(lhota), tables.read(HEADINGS + ROUTES, lhota).text());
    }

    @Test
    void aLimitThatTheSignalCannotShowIsFoundInItsCell() throws IOException {
        String found = findings(tables.read(HEADINGS + ROUTES.replace("L;2K;L2;-", "L;2K;L2;40"), lhota));
        assertEquals("3:5 speed-aspect-lost Row 3, column E", found.replaceFirst(" \\(.*", ""));
    }

    @Test
    void signsThatASpreadsheetTookForNumbersAndFormulasAreRead() throws IOException {
        String slow = lhota.replace("speed 50", "speed 40");
        TableImport result = tables.read(Tables.saved("signs.xlsx"), Tables.check(slow));
        assertEquals(List.of("L-L2"), result.changed(), findings(result));
        assertEquals(
                Optional.of(slow.replace("2K points 1 diverging", "2K points 1 diverging limit 40")), result.text());
        assertEquals(
                4,
                findings(result)
                        .lines()
                        .filter(line -> line.contains("table-sign-lost"))
                        .count());
    }

    @Test
    void everyWayOfWritingTheTableGivesTheSameRoutes() throws IOException {
        String table = HEADINGS + ROUTES;
        for (String variant : List.of(
                table.replace(';', ','),
                table.replace(';', '\t').replace("\n", "\r\n"),
                "\uFEFFsep=;\n" + table.replace("\n", "\r"),
                "Lhota, \"draft\"; 2\n\n;;;\n" + table.replace("1K;L1;ST", ";;;;;;\n" + HEADINGS + "1K;L1;ST"),
                table.replaceAll("(\\d)P", "$1+").replaceAll("(\\d)O", "$1\u2212"),
                table.replaceAll("(\\d)P", "+$1").replaceAll("(\\d)O", "$1 diverging"),
                table.replaceAll("(\\d)P", "$1\u00A0p").replace(";", " ; ").replace("-", "\u2013"),
                table.replace("TS", "").replace("Speed limit", "SPEED LIMIT [km/h]"),
                table.replaceAll("(?m)^([^;]*);(.*)$", ";$2;$1"),
                table.replace("1aK;", "\"1aK\";").replace("LT;L;1K;L1;-;\"1aK\"", "LT;L;1K;L1;;\"1aK,\n1K\""),
                "Vychozi;;Cílová;Cílové;Omezení;Průjezdné;Výhybky a\nkolej;návěstidlo;kolej;návěstidlo;rychlosti;koleje;poloha\n"
                        + ROUTES)) {
            TableImport result = tables.read(variant, lhota);
            assertEquals("", findings(result), variant);
            assertEquals(Optional.of(lhota), result.text(), variant);
            assertEquals(8, result.routes());
        }
    }

    @Test
    void czechNamesAreFoundInEveryUsualEncoding() throws IOException {
        RailDocument station = Tables.check(lhota.replace("ST", "Žďárské"));
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1250", "ISO-8859-2", "IBM852")) {
            assertEquals(
                    "",
                    findings(tables.read(
                            (HEADINGS + ROUTES).replace("ST", "Žďárské").getBytes(charset), station)),
                    charset);
        }
    }

    @Test
    void eachMistakeIsPlacedInItsCell() throws IOException {
        String unwired = lhota.substring(0, lhota.indexOf("    // Modules")) + "}\n";
        Map<String, String> mistakes = Map.ofEntries(
                Map.entry("ST;L;2K;L2;-;1aK;1O", "3:1 table-wrong-track"),
                Map.entry("LT;LL;2K;L2;-;1aK;1O", "3:2 unknown-name"),
                Map.entry("LT;;2K;L2;-;1aK;1O", "3:2 table-cell"),
                Map.entry("LT;L;1K;L2;-;1aK;1O", "3:3 routes-meet"),
                Map.entry("LT;L;2K;TS;-;1aK;1O", "3:3 table-cell"),
                Map.entry("LT;L;2K;L1;-;1aK;1O", "3:4 wrong-route-end"),
                Map.entry("LT;L;2K;;-;1aK;1O", "3:4 table-cell"),
                Map.entry("LT;L;2K;L2;fast;1aK;1O", "3:5 table-cell"),
                Map.entry("LT;L;2K;L2;30;1aK;1O", "3:5 limit-too-low"),
                Map.entry("LT;L;2K;L2;-;1bK;1O", "3:6 routes-meet"),
                Map.entry("LT;L;2K;L2;-;;1O", "3:6 routes-meet"),
                Map.entry("LT;L;2K;L2;-;1aK;1P", "3:7 point-wrong"),
                Map.entry("LT;L;2K;L2;-;1aK;-", "3:7 point-missing"),
                Map.entry("LT;L;2K;L2;-;1aK;10", "3:7 table-cell"),
                Map.entry("LT;L;2K;L2;-;1aK;1O 9 straight", "3:7 unknown-name"),
                Map.entry(
                        "LT;L;1K;L1;-;1aK;1P",
                        "3:2 duplicate-route Row 3: Route L-L1-2 takes the same path as row 2."));
        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            TableImport result =
                    tables.read(HEADINGS + ROUTES.replace("LT;L;2K;L2;-;1aK;1O", mistake.getKey()), unwired);
            assertTrue(findings(result).startsWith(mistake.getValue()), mistake + " gave " + findings(result));
            assertEquals(1, result.diagnostics().size(), findings(result));
            assertEquals(Optional.empty(), result.text());
        }
    }

    @Test
    void aNameThatIsMistypedThroughoutIsOneErrorThatListsItsRows() throws IOException {
        String found = findings(tables.read(HEADINGS + ROUTES.replace("1aK", "1AK"), lhota));
        assertTrue(found.startsWith("2:6 unknown-name") && found.endsWith("also used in rows 3, 8 and 9."), found);
    }

    @Test
    void nothingIsPassedOverInSilence() throws IOException {
        String table = HEADINGS.replace("\n", ";Note\n")
                + ROUTES.replace("2K;S2;LT;TS;-;1aK;1O\n", "Table 3\n").replaceFirst("\n", ";checked\n");
        assertEquals("""
                1:1 table-lacks-route The station has route S2-LT, which is not in this table. It is kept.
                2:8 table-part-skipped Column H is not read: its heading, Note, is not one that Railbench knows.
                9:1 table-part-skipped Row 9 is taken for a caption: Table 3""", findings(tables.read(table, lhota)));
        assertTrue(findings(tables.read(table, Tables.withoutRoutes(lhota))).startsWith("1:1 route-missing"));
    }

    @Test
    void aChangedRowKeepsWhatTheTableHasNoColumnFor() throws IOException {
        String station = lhota.replace(
                        "L -> L1 via 1aK, 1K points 1 straight",
                        "L -> L1 as Main via 1aK, 1K points 1 diverging conflicts S-S2 // note")
                .replace("2K points 2 diverging", "2K points 2 diverging conflicts Main");
        TableImport result = tables.read(HEADINGS + ROUTES, station);
        assertEquals(
                Optional.of(station.replace("1 diverging conflicts S-S2", "1 straight conflicts S-S2")),
                result.text(),
                findings(result));
        assertEquals(List.of("Main"), result.changed());
    }

    @Test
    void aRouteWithoutAnEndSignalEndsAtTheBuffer() throws IOException {
        String station =
                "station End {\n line A\n track K\n buffer Z\n connect A -- K -- Z\n signal L entry from A to K\n}\n";
        assertTrue(tables.read(HEADINGS + "A;L;K;-;40 km/h;-;-", station)
                .text()
                .orElseThrow()
                .contains("route L -> Z via K limit 40"));
    }

    @Test
    void railbenchsOwnTableReadsBack() throws IOException {
        String awkward = lhota.replace("1aK", "\"=a, b\"")
                .replaceAll("\\bL1\\b", "\"-L 1\"")
                .replace("1K points 2 straight", "1K points 2 straight conflicts L-L2")
                .replace("2K points 1 diverging", "2K points 1 diverging conflicts S-S1");
        for (String station : List.of(Tables.example("junction"), awkward)) {
            Station original = Tables.check(station).stations().get(0).station().orElseThrow();
            StringBuilder csv = new StringBuilder();
            RouteTable.writeCsv(original.routes(), Conflicts.of(original), csv);
            assertEquals(
                    Optional.of(station), tables.read(csv.toString(), station).text());
            TableImport result = tables.read(csv.toString(), Tables.withoutRoutes(station));
            assertEquals(original.routes().size(), result.added().size());
            assertEquals(original.routes(), Tables.routesOf(result.text().orElseThrow()));
            assertEquals("", findings(result));
        }
    }

    @Test
    void aConflictThatTheTableLeavesOutIsTold() throws IOException {
        String table = HEADINGS.replace("\n", ";Conflicts\n") + ROUTES.replaceFirst("\n", ";L-L2, S-S1, S1-LT\n");
        assertTrue(findings(tables.read(table, lhota))
                .startsWith(
                        "2:8 table-lacks-conflict Row 2, column H (Conflicts): Route L-L1 also conflicts with S2-LT,"));
    }
}
