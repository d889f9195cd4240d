package org.railbench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsJson;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.cli.output.ImportJson;
import org.railbench.dsl.RailDocument;
import org.railbench.exchange.layouts.ImportException;
import org.railbench.exchange.layouts.ImportedStation;
import org.railbench.exchange.layouts.LayoutImport;
import org.railbench.exchange.tables.TableImport;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.signing.internal.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        header = "Make a station of a railML or RailJSON file, or read its table from a spreadsheet.",
        description = "The format is told by the content. The report lists all that was assumed, adapted or left out.",
        footer =
                "%nExamples:%n  railbench import halt.railml -o halt.rail%n  railbench import table.csv --station halt.rail")
final class ImportCommand implements Job {
    @Parameters(paramLabel = "FILE", description = "railML 2.x or 3.x, RailJSON, or a table as CSV or .xlsx.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The .rail file to write. Without it, a table is only checked.")
    private Path output;

    @Option(names = "--station", paramLabel = "FILE", description = "For a table: the .rail file with its layout.")
    private Path stationFile;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What to call the station; for a table, which station of the file it is for.")
    private String name;

    @Mixin
    private FormatOption format;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        if (Files.isDirectory(file)) {
            throw new Refusal(Status.WRONG_USAGE, file + " is a folder. Name one file.");
        }
        boolean isLayout = LayoutImport.recognises(file);
        if (output != null) {
            checkOutput();
        }
        if (isLayout && (stationFile != null || output == null)) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    file + " is XML or JSON, so it is read as a layout: give -o OUT.rail, and no --station.");
        }
        if (!isLayout && stationFile == null) {
            throw new Refusal(
                    output == null ? Status.WRONG_USAGE : Status.FAILED,
                    file + (Files.size(file) == 0 ? " is empty, so it" : "")
                            + " is neither railML nor RailJSON. If it is an interlocking table, name its layout with --station FILE.");
        }
        return isLayout ? importLayout(terminal) : importTable(terminal);
    }

    private void checkOutput() throws IOException, Refusal {
        if (Files.exists(output) && Files.isSameFile(file, output)) {
            throw new Refusal(Status.WRONG_USAGE, "The output would replace " + file + " itself.");
        }
        AtomicFiles.checkWritable(output);
    }

    private Status importLayout(Terminal terminal) throws IOException {
        ImportedStation imported;
        try {
            imported = LayoutImport.read(file, output.toString(), Optional.ofNullable(name));
        } catch (ImportException refused) {
            print(List.of(refused.diagnostic()), terminal);
            return Status.FAILED;
        }
        AtomicFiles.write(output, imported.text().getBytes(StandardCharsets.UTF_8));
        RailDocument document = imported.document();
        if (format.isJson()) {
            ImportJson.write(imported, terminal.out());
        } else {
            terminal.out().println(imported.report().text());
            print(document.errors(), terminal);
        }
        terminal.note(
                "Wrote %s. The checks find %s.".formatted(output, DiagnosticsText.summary(document.diagnostics())));
        if (!format.isJson()
                && document.diagnostics().size() > document.errors().size()) {
            terminal.note("To see the warnings, run: railbench check " + output);
        }
        return Status.failedIf(document.hasErrors());
    }

    private Status importTable(Terminal terminal) throws IOException, Refusal {
        Sources.Source source = Sources.check(stationFile, terminal);
        RailDocument document = source.document();
        if (document.model().isEmpty()) {
            print(document.errors(), terminal);
            return Status.FAILED;
        }
        TableImport table = TableImport.read(
                file, document, StationChoice.in(document, name, "--name").orElseThrow());
        print(table.diagnostics(), terminal);
        terminal.note(table.summary());
        if (output != null && table.text().isPresent()) {
            if (Files.exists(output) && Files.isSameFile(output, stationFile)) {
                source.file().orElseThrow().rewrite(table.text().get());
            } else {
                AtomicFiles.write(output, table.text().get().getBytes(StandardCharsets.UTF_8));
            }
            terminal.note("Wrote " + output + ".");
        }
        return Status.failedIf(table.text().isEmpty());
    }

    private void print(List<Diagnostic> diagnostics, Terminal terminal) {
        if (format.isJson()) {
            DiagnosticsJson.writePlain(diagnostics, terminal.out());
        } else {
            DiagnosticsText.write(diagnostics, terminal.out());
        }
    }
}
