package org.railbench.ui.document;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Row;
import org.railbench.station.names.Names;

/** An element, signal or route, named so that every view can find it again. A route's name is its id. */
public record ElementSelection(IFile file, String station, Kind kind, String name) {
    /** What a caret at this offset of the analysed text stands in. */
    public static Optional<ElementSelection> at(IFile file, RailDocument analysis, int caret) {
        // A row's two ends stand for the route, as it has no other name.
        Optional<Named> row = Occurrences.around(analysis, caret, Named.class)
                .filter(named ->
                        named instanceof Row && Occurrences.declaration(named).touches(caret));
        return row.or(() -> Occurrences.at(analysis, caret).map(Occurrences.Occurrence::target))
                .or(() -> Occurrences.around(analysis, caret, Named.class))
                .filter(named -> !(named instanceof Block))
                .flatMap(named -> analysis.stationOf(named)
                        .map(station ->
                                new ElementSelection(file, station.name(), Names.kindOf(named), Names.nameOf(named))));
    }

    /** The declaration in this analysis of the file, if it is still there. */
    public Optional<Named> in(RailDocument document) {
        return document.stations().stream()
                .filter(analysis -> analysis.name().equals(station))
                .flatMap(analysis -> analysis.index().named(name).stream())
                .filter(named -> Names.is(named, kind))
                .findFirst();
    }
}
