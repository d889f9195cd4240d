package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.text.TextFile;
import org.railbench.exchange.tables.TableImport;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.station.StationAnalysis;
import picocli.CommandLine.Option;

/** The options that make {@code import} read an interlocking table for a station, and that work itself. */
final class TableOptions {
    @Option(
            names = "--station",
            paramLabel = "STATION.rail",
            description = "Read FILE as an interlocking table, in CSV or .xlsx, and check it against this station."
                    + " With -o, write the station with the table in it.")
    private Path stationFile;

    @Option(names = "--station-name", paramLabel = "NAME", description = "The station, if that file holds several.")
    private String name;

    boolean isGiven() {
        return stationFile != null || name != null;
    }

    Status run(Path table, Optional<Path> output, Terminal terminal) throws IOException, Refusal {
        if (stationFile == null) {
            throw new Refusal(Status.WRONG_USAGE, "--station-name goes with --station.");
        }
        Sources.Source source = Sources.check(stationFile, terminal);
        RailDocument document = source.document();
        if (output.isPresent()) {
            checkOutput(output.get());
        }
        if (document.model().isEmpty()) {
            DiagnosticsText.write(document.errors(), terminal.out());
            return Status.FAILED;
        }
        TableImport result = TableImport.read(table, document, stationIn(document));
        DiagnosticsText.write(result.diagnostics(), terminal.out());
        terminal.note(result.summary());
        if (result.text().isPresent() && output.isPresent()) {
            write(result.text().get(), output.get(), source.file().orElseThrow());
            terminal.note("Wrote " + output.get() + ".");
        }
        return Status.failedIf(result.text().isEmpty());
    }

    private void checkOutput(Path output) throws IOException, Refusal {
        AtomicFiles.checkWritable(output);
        if (Files.exists(output) && !Files.isSameFile(output, stationFile)) {
            throw new Refusal(Status.WRONG_USAGE, output + " exists already. Name a new file, or the station's own.");
        }
    }

    private static void write(String text, Path output, TextFile station) throws IOException {
        if (Files.exists(output)) {
            station.rewrite(text);
        } else {
            AtomicFiles.write(output, text.getBytes(UTF_8));
        }
    }

    private StationAnalysis stationIn(RailDocument document) throws Refusal {
        List<StationAnalysis> all = document.stations();
        return all.stream()
                .filter(station ->
                        name == null ? all.size() == 1 : station.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Status.WRONG_USAGE,
                        all.isEmpty()
                                ? stationFile + " holds no station."
                                : "%s holds %s. Name one with --station-name."
                                        .formatted(
                                                stationFile,
                                                Wording.and(all.stream()
                                                        .map(StationAnalysis::name)
                                                        .toList()))));
    }
}
