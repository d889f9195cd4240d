package org.railbench.cli;

import java.util.List;
import java.util.Optional;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;
import picocli.CommandLine.Option;

/** The option that picks one station of a file. */
final class StationChoice {
    @Option(names = "--station", paramLabel = "NAME", description = "The station, if the file holds several.")
    private String name;

    /** Empty if the file could not be parsed. */
    Optional<StationAnalysis> in(RailDocument document) throws Refusal {
        List<StationAnalysis> fitting = document.stations().stream()
                .filter(station -> name == null || station.name().equals(name))
                .toList();
        if (document.model().isPresent() && fitting.size() != 1) {
            List<String> all =
                    document.stations().stream().map(StationAnalysis::name).toList();
            throw new Refusal(
                    Status.WRONG_USAGE,
                    document.source().name()
                            + (all.isEmpty()
                                    ? " holds no station."
                                    : " holds " + Wording.and(all) + ". Name one with --station."));
        }
        return fitting.stream().findFirst();
    }
}
