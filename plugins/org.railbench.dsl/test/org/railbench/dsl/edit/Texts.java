package org.railbench.dsl.edit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.Stations;
import org.railbench.plan.Trackwork;
import org.railbench.station.Drawing;

/** Edits and draws stations that are given as text. */
final class Texts {
    private Texts() {}

    static RailDocument check(String text) {
        RailDocument document = Stations.check(text);
        assertTrue(document.model().isPresent(), () -> document.diagnostics() + "\n" + text);
        return document;
    }

    static Trackwork trackwork(String text) {
        return Drawing.of(check(text).stations().get(0).index());
    }

    static String edited(String text, Consumer<StationEdit> change) {
        RailDocument document = check(text);
        StationEdit edit = new StationEdit(document, document.stations().get(0).index());
        change.accept(edit);
        return edit.text();
    }
}
