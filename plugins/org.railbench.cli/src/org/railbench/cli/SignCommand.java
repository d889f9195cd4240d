package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.exchange.diff.DiffException;
import org.railbench.exchange.diff.Rebuild;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.library.SignerText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sign",
        header = "Sign a library or manifest, or countersign one that others have signed.",
        description = "The JAR is replaced by the signed one. Signatures by other keys are kept.",
        footer = {
            Passwords.HELP,
            "%nExample:%n  railbench sign out/Lhota/Lhota.jar --keystore key.p12 --alias lead --source lhota.rail"
        })
final class SignCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The station library, or the manifest of a radio or CegNet block.")
    private Path library;

    @Mixin
    private KeyOptions keyOptions;

    @Option(
            names = "--source",
            paramLabel = "FILE",
            description = "The .rail file that you reviewed. Sign only if the JAR is exactly what it builds.")
    private Path source;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        if (source != null) {
            compareWithSource(terminal);
        }
        SigningKey key = keyOptions.open(terminal);
        key.sign(library);
        SignerText.write(library + " is signed by", key.signer(), terminal.out());
        return Status.SUCCESS;
    }

    private void compareWithSource(Terminal terminal) throws IOException, SigningException, Refusal {
        RailDocument reviewed = Sources.check(source, terminal).document();
        DiagnosticsText.write(reviewed.errors(), terminal.err());
        try {
            Rebuild.confirm(library, reviewed);
        } catch (DiffException differs) {
            throw new Refusal(Status.FAILED, differs.getMessage() + " Nothing was signed.");
        }
        terminal.out().println(library + " is exactly what " + source + " builds.");
        terminal.out().flush();
    }
}
