package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.ProjectBuild;
import org.railbench.dsl.RailDocument;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        header = "Check, then generate libraries, firmware and train configuration.",
        description =
                "A station X gives DIR/X/X.jar and, beside it, the interlocking table, conflicts and wiring list as CSV."
                        + " Each module's image, wiring sheet and C header go into DIR/X/firmware."
                        + " A radio or CegNet block X gives its files in DIR/X, and their manifest DIR/X/X.jar."
                        + " If any file has an error, nothing is written. With a key, the JARs are signed.",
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

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        List<RailDocument> documents = new ArrayList<>();
        Sources.checkAll(paths, terminal, documents::add);
        ProjectBuild build = new ProjectBuild(documents);
        DiagnosticsText.write(build.diagnostics(), terminal.err());
        if (build.hasErrors()) {
            throw new Refusal(
                    Status.FAILED, "Nothing was written: " + DiagnosticsText.summary(build.diagnostics()) + ".");
        }
        Optional<SigningKey> key = keyOptions == null ? Optional.empty() : Optional.of(keyOptions.open(terminal));
        build.write(output, key, ProjectBuild.Progress.NONE).forEach(terminal.out()::println);
        build.warnings().forEach(terminal::warn);
        terminal.note("Built " + build.summary()
                + key.map(signing -> ", signed by " + signing.signer().name() + ".")
                        .orElse(", unsigned."));
        return Status.SUCCESS;
    }
}
