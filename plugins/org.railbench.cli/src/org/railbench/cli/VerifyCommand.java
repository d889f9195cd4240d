package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railbench.signing.SigningException;
import org.railbench.station.library.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        header = "Verify a library's signatures and the files beside it.",
        description = "Refuses a library that is unsigned, altered, expired, or not signed by every certificate given.",
        footer = "%nExample:%n  railbench verify out/Lhota/Lhota.jar --trust lead.pem --trust checker.pem")
final class VerifyCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The station library.")
    private Path path;

    @Option(
            names = "--trust",
            paramLabel = "CERT",
            required = true,
            description = "A certificate whose signature is required. Repeat it to require several.")
    private List<Path> certificates;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        try {
            Verification verification = Verification.of(path, certificates);
            verification.describe(terminal.out());
            verification.warnings().forEach(warning -> terminal.note("warning: " + warning));
            return Status.SUCCESS;
        } catch (Verification.RefusedException refused) {
            throw new Refusal(Status.FAILED, refused.getMessage());
        }
    }
}
