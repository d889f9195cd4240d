package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;
import picocli.CommandLine.Option;

/** The option that picks one station of a file. */
final class StationChoice {
    @Option(names = "--station", paramLabel = "NAME", description = "The station, if the file holds several.")
    private String name;

    /** Empty if the file could not be parsed. */
    Optional<StationAnalysis> in(RailDocument document) throws Refusal {
        return in(document, name, "--station");
    }

    /** @param verb what is to be done with the modules, such as "monitored" */
    Station withModules(Path path, String verb, Terminal terminal) throws IOException, Refusal {
        RailDocument document =
                Sources.check(Sources.stationFile(path, terminal), terminal).document();
        Optional<Station> station = in(document).flatMap(StationAnalysis::station);
        if (station.isEmpty()) {
            DiagnosticsText.write(document.errors(), terminal.err());
            throw new Refusal(Status.FAILED, "Nothing can be " + verb + " until these errors are corrected.");
        }
        if (station.get().infrastructure().wiring().modules().isEmpty()) {
            throw new Refusal(Status.FAILED, "Station " + station.get().name() + " has no modules to be " + verb + ".");
        }
        return station.get();
    }

    /** @param name null for the only station; the option is the one that gives it */
    static Optional<StationAnalysis> in(RailDocument document, String name, String option) throws Refusal {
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
                                    : " holds " + Wording.and(all) + ". Name one with " + option + "."));
        }
        return fitting.stream().findFirst();
    }
}
