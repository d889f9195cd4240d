package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railbench.cli.output.ConsistFigures;
import org.railbench.cli.output.DiagnosticsJson;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Check stations, radio and CegNet.",
        description = "Prints each finding as FILE:LINE:COLUMN: error: MESSAGE [code],"
                + " then the bus load and worst-case latencies of each CegNet consist.",
        footer = "%nExample:%n  railbench check examples/lhota")
final class CheckCommand implements Job {
    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Parameters(paramLabel = "PATH", arity = "1..*", description = Sources.PATHS_HELP)
    private List<Path> paths;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default), json or sarif.")
    private Format format;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        List<Diagnostic> diagnostics = new ArrayList<>();
        ConsistFigures figures = new ConsistFigures();
        int files = Sources.checkAll(paths, terminal, document -> {
            diagnostics.addAll(document.diagnostics());
            figures.add(document);
        });
        switch (format) {
            case JSON -> DiagnosticsJson.writePlain(diagnostics, figures, terminal.out());
            case SARIF -> DiagnosticsJson.writeSarif(diagnostics, Main.VERSION, terminal.out());
            default -> {
                DiagnosticsText.write(diagnostics, terminal.out());
                figures.write(terminal.out());
                terminal.note(
                        "Checked " + Wording.count(files, "file") + ": " + DiagnosticsText.summary(diagnostics) + ".");
            }
        }
        return Status.failedIf(diagnostics.stream().anyMatch(Diagnostic::isError));
    }
}
