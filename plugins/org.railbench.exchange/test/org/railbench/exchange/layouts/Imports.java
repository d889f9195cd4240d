package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Diagnostic;

/** Imports texts by way of a file, and looks into the result. */
record Imports(ImportedStation imported) {
    static String fixture(String name) throws IOException {
        try (InputStream in = Imports.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** A fixture with changes, given as pairs of old and new text. */
    static String changed(String name, String... oldAndNew) throws IOException {
        String text = fixture(name);
        for (int old = 0; old < oldAndNew.length; old += 2) {
            assertTrue(text.contains(oldAndNew[old]), oldAndNew[old]);
            text = text.replace(oldAndNew[old], oldAndNew[old + 1]);
        }
        return text;
    }

    static Imports of(String text) throws IOException, ImportException {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static Imports of(byte[] content) throws IOException, ImportException {
        Path file = Files.write(Files.createTempFile("source", ".txt"), content);
        try {
            return new Imports(LayoutImport.read(file, "out.rail", Optional.of("Test")));
        } finally {
            Files.delete(file);
        }
    }

    static String refusal(String text) {
        Diagnostic why = assertThrows(ImportException.class, () -> of(text)).diagnostic();
        return why.location().line() + ": " + why.message();
    }

    String text() {
        return imported.text();
    }

    Station station() {
        return imported.document().stations().get(0).station().orElseThrow();
    }

    List<String> errors() {
        return imported.document().errors().stream()
                .map(error -> error.check().code())
                .toList();
    }

    /** Expects no errors, and these whole lines. */
    Imports has(String... lines) {
        assertEquals(List.of(), errors(), text());
        List<String> written = text().lines().map(String::strip).toList();
        for (String line : lines) {
            assertTrue(written.contains(line), "no \"" + line + "\" in:\n" + text());
        }
        return this;
    }

    /** Expects a note with that code whose items mention each of these. */
    Imports notes(String code, String... fragments) {
        List<String> items = imported.report().notes().stream()
                .filter(note -> note.code().equals(code))
                .map(note -> note.items().toString())
                .toList();
        assertEquals(
                1, items.size(), "no " + code + " in:\n" + imported.report().text());
        for (String fragment : fragments) {
            assertTrue(items.get(0).contains(fragment), "no \"" + fragment + "\" in " + items);
        }
        return this;
    }

    Imports reports(String fragment) {
        assertTrue(
                imported.report().text().contains(fragment),
                "no \"" + fragment + "\" in:\n" + imported.report().text());
        return this;
    }
}
