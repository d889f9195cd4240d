package org.railbench.exchange.layouts;

import org.railbench.dsl.RailDocument;

/**
 * What an import made.
 *
 * @param document the text and what the checks find in it; a faulty route of the source is an error here
 */
public record ImportedStation(RailDocument document, ImportReport report) {
    /** The content of the .rail file. */
    public String text() {
        return document.source().text();
    }
}
