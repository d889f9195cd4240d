package org.railbench.exchange.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Route;

/** Imports tables into the examples. */
record Tables(Path folder) {
    static final String HEADINGS = "Start track;Start signal;End track;End signal;Speed limit;Through tracks;Points\n";

    static final String ROUTES = """
            LT;L;1K;L1;-;1aK;1P
            LT;L;2K;L2;-;1aK;1O
            ST;S;1K;S1;-;1bK;2P
            ST;S;2K;S2;-;1bK;2O
            1K;L1;ST;TS;-;1bK;2P
            2K;L2;ST;TS;-;1bK;2O
            1K;S1;LT;TS;-;1aK;1P
            2K;S2;LT;TS;-;1aK;1O
            """;

    static String example(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("railbench.root"), "examples", name, name + ".rail"));
    }

    static String withoutRoutes(String station) {
        return station.replaceAll("(?m)^ *(shunt )?route .*\n( {8}.*\n)*", "");
    }

    /** A file as LibreOffice Calc 7.4 saved it, after it was typed in the Czech locale. */
    static byte[] saved(String name) throws IOException {
        try (InputStream content = Tables.class.getResourceAsStream("saved/" + name)) {
            return content.readAllBytes();
        }
    }

    static RailDocument check(String station) {
        return RailLanguage.standalone().check(new SourceText("station.rail", station));
    }

    static List<Route> routesOf(String station) {
        return check(station).stations().get(0).writtenRoutes();
    }

    /** Each finding as ROW:COLUMN CODE MESSAGE. */
    static String findings(TableImport result) {
        return result.diagnostics().stream()
                .map(found -> "%d:%d %s %s"
                        .formatted(
                                found.location().line(),
                                found.location().column(),
                                found.check().code(),
                                found.message()))
                .collect(Collectors.joining("\n"));
    }

    TableImport read(String table, String station) throws IOException {
        return read(table.getBytes(UTF_8), check(station));
    }

    TableImport read(byte[] table, RailDocument station) throws IOException {
        return TableImport.read(
                Files.write(folder.resolve("table"), table),
                station,
                station.stations().get(0));
    }
}
