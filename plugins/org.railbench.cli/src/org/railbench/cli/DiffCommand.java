package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railbench.cli.output.ComparisonJson;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.exchange.diff.Comparison;
import org.railbench.exchange.diff.ComparisonText;
import org.railbench.exchange.diff.DiffException;
import org.railbench.exchange.diff.Libraries;
import org.railbench.exchange.diff.Version;
import org.railbench.signing.SigningException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        header = "Tell what changed between two versions, and what to retest.",
        description = "Each version is a .rail file or a library. Comments, order and drawing positions are no change.",
        footer = "%nExamples:%n  railbench diff old.rail new.rail%n"
                + "  railbench diff out/Lhota/Lhota.jar examples/lhota/lhota.rail --trust lead.pem")
final class DiffCommand implements Job {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier file or library.")
    private Path old;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    private Path now;

    @Option(
            names = "--trust",
            paramLabel = "CERT",
            description = "Verify each library, and compare its code. Without this, the source that it carries is"
                    + " compared and none of it is run. Repeat it to require several signatures.")
    private List<Path> certificates = new ArrayList<>();

    @Mixin
    private FormatOption format;

    @Option(names = "--check", description = "End with status 1 if anything changed.")
    private boolean check;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        Comparison comparison;
        try {
            comparison = Comparison.of(read(old, terminal), read(now, terminal));
        } catch (DiffException refused) {
            throw new Refusal(Status.FAILED, refused.getMessage());
        }
        if (format.isJson()) {
            ComparisonJson.write(comparison, terminal.out());
        } else {
            ComparisonText.write(comparison, terminal.out());
        }
        boolean faulty = comparison.now().document().hasErrors();
        return Status.failedIf(faulty || check && !comparison.differences().isEmpty());
    }

    private Version read(Path path, Terminal terminal) throws IOException, SigningException, DiffException {
        if (!Libraries.isLibrary(path)) {
            RailDocument document = Sources.check(path, terminal).document();
            if (document.hasErrors()) {
                DiagnosticsText.write(document.errors(), terminal.err());
            }
            return Version.of(document);
        }
        return Libraries.read(path, certificates, terminal::warn);
    }
}
