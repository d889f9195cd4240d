package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.railbench.signing.SigningException;
import org.railbench.station.library.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        header = "Verify a library's signatures and the files beside it.",
        description = "Refuses a library that is unsigned, altered, expired, or not signed by every certificate given.",
        footer = "%nExample:%n  railbench verify out/Lhota/Lhota.jar --trust lead.pem --trust checker.pem")
final class VerifyCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The station library.")
    private Path path;

    @Mixin
    private TrustOptions trust;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        try {
            Verification verification = Verification.of(path, trust.certificates());
            verification.describe(terminal.out());
            verification.warnings().forEach(warning -> terminal.note("warning: " + warning));
            return Status.SUCCESS;
        } catch (Verification.RefusedException refused) {
            throw new Refusal(Status.FAILED, refused.getMessage());
        }
    }
}
