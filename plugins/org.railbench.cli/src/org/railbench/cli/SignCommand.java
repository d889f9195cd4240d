package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.library.SignerText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "sign",
        header = "Sign a library or manifest, or countersign one that others have signed.",
        description = "The JAR is replaced by the signed one. Signatures by other keys are kept.",
        footer = {Passwords.HELP, "%nExample:%n  railbench sign out/Lhota/Lhota.jar --keystore key.p12 --alias lead"})
final class SignCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The station library, or the manifest of a radio or CegNet block.")
    private Path library;

    @Mixin
    private KeyOptions keyOptions;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        SigningKey key = keyOptions.open(terminal);
        key.sign(library);
        SignerText.write(library + " is signed by", key.signer(), terminal.out());
        return Status.SUCCESS;
    }
}
