package org.railbench.ui.document;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.railbench.dsl.RailDocument;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** An element, signal or route, named so that every view can find it again. A route's name is its id. */
public record ElementSelection(IFile file, String station, Kind kind, String name) {
    /** The declaration in this analysis of the file, if it is still there. */
    public Optional<Named> in(RailDocument document) {
        return document.stations().stream()
                .filter(analysis -> analysis.name().equals(station))
                .flatMap(analysis -> new StationIndex(analysis.block()).named(name).stream())
                .filter(named -> Names.is(named, kind))
                .findFirst();
    }
}
