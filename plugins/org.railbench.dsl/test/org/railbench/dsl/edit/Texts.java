package org.railbench.dsl.edit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.plan.Trackwork;
import org.railbench.station.Drawing;
import org.railbench.station.names.StationIndex;

/** Edits and draws stations that are given as text. */
public final class Texts {
    private Texts() {}

    public static String example(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("railbench.root"), "examples", name, name + ".rail"));
    }

    public static RailDocument check(String text) {
        RailDocument document = RailLanguage.standalone().check(new SourceText("test.rail", text));
        assertTrue(document.model().isPresent(), () -> document.diagnostics() + "\n" + text);
        return document;
    }

    public static Trackwork trackwork(String text) {
        return Drawing.of(new StationIndex(check(text).stations().get(0).block()));
    }

    static String edited(String text, Consumer<StationEdit> change) {
        RailDocument document = check(text);
        StationEdit edit = new StationEdit(document, document.stations().get(0).block());
        change.accept(edit);
        return edit.text();
    }
}
