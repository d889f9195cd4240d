package org.railbench.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.station.StationAnalysis;
import org.railbench.station.routes.TooManyRoutesException;

/** The stations that tests start from, and short ways to check them. */
public final class Stations {
    public static final Path ROOT = Path.of(System.getProperty("railbench.root"));

    private Stations() {}

    public static String text(String name) {
        Path example = ROOT.resolve("examples/" + name + "/" + name + ".rail");
        try {
            return Files.exists(example) ? Files.readString(example) : resource(name + ".rail");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String resource(String name) throws IOException {
        try (InputStream content = Stations.class.getResourceAsStream(name)) {
            return new String(content.readAllBytes(), UTF_8);
        }
    }

    public static RailDocument check(String text) {
        return RailLanguage.standalone().check(new SourceText("test.rail", text));
    }

    public static List<String> errors(RailDocument document) {
        return document.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Stations::brief)
                .toList();
    }

    static String brief(Diagnostic diagnostic) {
        return diagnostic.location().line() + ": " + diagnostic.message() + " ["
                + diagnostic.check().code() + "]";
    }

    /** The text with every missing route added. */
    public static String completed(String text) throws TooManyRoutesException {
        RailDocument document = check(text);
        assertEquals(List.of(), errors(document), text);
        StationAnalysis station = document.stations().get(0);
        return RailLanguage.standalone().withRoutes(document, station, station.missingRoutes(true));
    }
}
