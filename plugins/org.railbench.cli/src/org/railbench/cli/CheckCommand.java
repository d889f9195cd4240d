package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railbench.cli.output.DiagnosticsJson;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Check stations: layout, interlocking table and wiring.",
        description = "Prints each finding as FILE:LINE:COLUMN: error: MESSAGE [code].",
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
        List<Path> files = Sources.find(paths);
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Path file : files) {
            diagnostics.addAll(Sources.check(file, terminal).document().diagnostics());
        }
        switch (format) {
            case JSON -> DiagnosticsJson.writePlain(diagnostics, terminal.out());
            case SARIF -> DiagnosticsJson.writeSarif(diagnostics, Main.VERSION, terminal.out());
            default -> {
                DiagnosticsText.write(diagnostics, terminal.out());
                terminal.note("Checked " + Wording.count(files.size(), "file") + ": "
                        + DiagnosticsText.summary(diagnostics) + ".");
            }
        }
        return Status.failedIf(diagnostics.stream().anyMatch(Diagnostic::isError));
    }
}
