package org.railbench.interlocking;

import java.util.List;
import java.util.OptionalInt;

/**
 * The infrastructure table.
 *
 * @param speed the line speed in km/h, if the station states one
 * @param sections the names of all detection sections, lines included
 */
public record Infrastructure(
        OptionalInt speed,
        List<String> sections,
        List<TrackElement> elements,
        List<Link> links,
        List<Signal> signals,
        List<LevelCrossing> levelCrossings,
        List<Coupling> couplings,
        Wiring wiring,
        List<Placement> placements) {
    public Infrastructure {
        sections = List.copyOf(sections);
        elements = List.copyOf(elements);
        links = List.copyOf(links);
        signals = List.copyOf(signals);
        levelCrossings = List.copyOf(levelCrossings);
        couplings = List.copyOf(couplings);
        placements = List.copyOf(placements);
    }
}
