package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.text.RailFiles;
import org.railbench.exchange.documents.CsvTable;
import org.railbench.exchange.documents.Export;
import org.railbench.exchange.documents.ExportException;
import org.railbench.exchange.documents.ExportFormat;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.station.StationAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        header = "Write a station's approval document, plan, tables or railML.",
        description = "A document or plan of a file with errors is marked so. CSV and railML are then refused.",
        footer = "%nExamples:%n  railbench export examples/lhota/lhota.rail --to html -o lhota.html%n"
                + "  railbench export examples/lhota/lhota.rail --to csv --table wiring -o wiring.csv")
final class ExportCommand implements Job {
    @Parameters(paramLabel = "FILE", description = "The .rail file.")
    private Path path;

    @Option(names = "--to", paramLabel = "FORMAT", required = true, description = "html, svg, csv or railml.")
    private ExportFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write.")
    private Path output;

    @Mixin
    private StationChoice choice;

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description = "For csv: routes (the default), matrix, reasons or wiring.")
    private CsvTable table;

    @Option(names = "--no-proof", description = "For html: skip the proof. The document then says \"not proved\".")
    private boolean noProof;

    @Option(
            names = "--proof-time",
            paramLabel = "SECONDS",
            description =
                    "For html: how long the proof may take; " + Export.Options.USUAL_PROOF_SECONDS + " by default.")
    private Integer proofSeconds;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        Export.Options options = options();
        path = Sources.stationFile(path, terminal);
        RailDocument document = Sources.check(path, terminal).document();
        AtomicFiles.checkWritable(output);
        if (Files.exists(output) && Files.isSameFile(path, output) || RailFiles.hasEnding(output.toString())) {
            throw new Refusal(Status.WRONG_USAGE, output + ": an export must not take the place of a .rail file.");
        }
        Optional<StationAnalysis> station = choice.in(document);
        if (document.hasErrors()) {
            DiagnosticsText.write(document.errors(), terminal.err());
        }
        try {
            Export export = Export.of(
                    document,
                    station.orElseThrow(
                            () -> new Refusal(Status.FAILED, "Nothing was written: the file cannot be read.")),
                    format,
                    options);
            export.write(output);
            terminal.out().println("Wrote " + output);
            export.notes().forEach(terminal::note);
            return Status.failedIf(export.faulty());
        } catch (ExportException refused) {
            throw new Refusal(Status.FAILED, refused.getMessage());
        }
    }

    private Export.Options options() throws Refusal {
        refuseIf(table != null && format != ExportFormat.CSV, "--table goes with --to csv.");
        refuseIf(
                proofSeconds != null && (noProof || format != ExportFormat.HTML),
                "--proof-time goes with --to html, and not with --no-proof.");
        int seconds = proofSeconds == null ? Export.Options.USUAL_PROOF_SECONDS : proofSeconds;
        refuseIf(seconds < 1, "--proof-time needs at least 1 second.");
        return new Export.Options(
                table == null ? CsvTable.ROUTES : table,
                noProof ? Optional.empty() : Optional.of(Duration.ofSeconds(seconds)),
                () -> false);
    }

    private static void refuseIf(boolean wrong, String why) throws Refusal {
        if (wrong) {
            throw new Refusal(Status.WRONG_USAGE, why);
        }
    }
}
