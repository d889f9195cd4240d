package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.TextCheck;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.StationAnalysis;
import org.railbench.station.library.StagedFolder;
import org.railbench.station.library.StationBuild;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        header = "Check stations, then generate their libraries and tables.",
        description =
                "A station X gives DIR/X/X.jar and, beside it, the interlocking table, conflicts and wiring list as CSV."
                        + " If any file has an error, nothing is written. With a key, the libraries are signed.",
        footer = {Passwords.HELP, "%nExample:%n  railbench build examples/lhota -o out"})
final class BuildCommand implements Job {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = Sources.PATHS_HELP)
    private List<Path> paths;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write into.")
    private Path output;

    @CommandLine.ArgGroup(exclusive = false)
    private KeyOptions keyOptions;

    private record Input(Station station, String sourceText) {}

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        List<Input> inputs = check(terminal);
        Optional<SigningKey> key = keyOptions == null ? Optional.empty() : Optional.of(keyOptions.open(terminal));
        List<StagedFolder> folders = new ArrayList<>();
        try {
            for (Input input : inputs) {
                StagedFolder folder = new StagedFolder(output, input.station().name());
                folders.add(folder);
                StationBuild.write(input.station(), input.sourceText(), folder);
                if (key.isPresent()) {
                    key.get().sign(folder.stagedLibrary());
                }
            }
            for (StagedFolder folder : folders) {
                folder.publish().forEach(terminal.out()::println);
            }
        } finally {
            for (StagedFolder folder : folders) {
                folder.close();
            }
        }
        terminal.note("Built " + Wording.count(inputs.size(), "station")
                + key.map(signing -> ", signed by " + signing.signer().name() + ".")
                        .orElse(", unsigned."));
        return Status.SUCCESS;
    }

    private List<Input> check(Terminal terminal) throws IOException, Refusal {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Input> inputs = new ArrayList<>();
        Map<String, Location> byFolder = new HashMap<>();
        for (Path file : Sources.find(paths)) {
            RailDocument document = Sources.check(file, terminal).document();
            diagnostics.addAll(document.diagnostics());
            for (StationAnalysis station : document.hasErrors() ? List.<StationAnalysis>of() : document.stations()) {
                Location place = document.locate(station);
                // Windows and macOS do not tell folders apart by case.
                Location earlier = byFolder.putIfAbsent(station.name().toLowerCase(Locale.ROOT), place);
                if (earlier != null) {
                    diagnostics.add(new Diagnostic(
                            TextCheck.DUPLICATE_STATION,
                            "Station %s would be built into the same folder as the one at %s:%d. Rename one, or build them apart."
                                    .formatted(station.name(), earlier.file(), earlier.line()),
                            place));
                }
                inputs.add(new Input(
                        station.station().orElseThrow(), document.source().text()));
            }
        }
        DiagnosticsText.write(diagnostics, terminal.err());
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            throw new Refusal(Status.FAILED, "Nothing was written: " + DiagnosticsText.summary(diagnostics) + ".");
        }
        return inputs;
    }
}
