package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        header = "Lay .rail files out tidily, in place.",
        description =
                "Changes white space only. Comments, the encoding and the line ends are kept. Prints the files changed.",
        footer = "%nExample:%n  railbench format --check examples")
final class FormatCommand implements Job {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = Sources.PATHS_HELP)
    private List<Path> paths;

    @Option(
            names = "--check",
            description = "Change nothing; list the files that would change, and fail if there are any.")
    private boolean checkOnly;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        boolean failed = false;
        for (Path path : Sources.find(paths)) {
            Sources.Source source = Sources.parse(path, terminal);
            Optional<String> formatted = source.document().formatted();
            if (formatted.isEmpty()) {
                DiagnosticsText.write(source.document().diagnostics(), terminal.err());
                terminal.note(path + " is left as it is.");
                failed = true;
            } else if (!formatted.get().equals(source.document().source().text())) {
                if (!checkOnly) {
                    source.file().orElseThrow().rewrite(formatted.get());
                }
                terminal.out().println(path);
                failed |= checkOnly;
            }
        }
        return Status.failedIf(failed);
    }
}
