package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.railbench.signing.SigningException;
import org.railbench.station.library.UnusableJarException;
import org.railbench.station.library.Verified;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        header = "Verify the signatures of a library or manifest, and the files beside it.",
        description = "Refuses a JAR that is unsigned, altered, expired, or not signed by every certificate given."
                + " A manifest is also refused if a file in its folder is missing or added.",
        footer = "%nExample:%n  railbench verify out/Lhota/Lhota.jar --trust lead.pem --trust checker.pem")
final class VerifyCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The station library, or the manifest of a radio or CegNet block.")
    private Path path;

    @Mixin
    private TrustOptions trust;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, UnusableJarException {

        Verified verification = Verified.of(path, trust.certificates());
        verification.describe(terminal.out());
        verification.warnings().forEach(terminal::warn);
        return Status.SUCCESS;
    }
}
