package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.railbench.signing.Signer;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.library.SignerText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "keygen",
        header = "Make a signing key and its certificate.",
        description = "Keep the keystore secret. Give the certificate to those who verify your libraries.",
        footer = {
            Passwords.HELP,
            "%nExample:%n  railbench keygen --keystore key.p12 --alias lead \\%n      --name \"CN=Project lead\" --cert lead.pem"
        })
final class KeygenCommand implements Job {
    @Mixin
    private KeyOptions keyOptions;

    @Option(
            names = "--name",
            paramLabel = "DN",
            required = true,
            description = "Who signs, such as \"CN=Project lead, O=Railway\".")
    private String name;

    @Option(
            names = "--cert",
            paramLabel = "FILE",
            required = true,
            description = "Where to write the certificate, in PEM.")
    private Path certificate;

    @Option(
            names = "--years",
            paramLabel = "N",
            defaultValue = "" + SigningKey.DEFAULT_YEARS,
            description = "How long the key lasts; ${DEFAULT-VALUE} by default.")
    private int years;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        Signer signer = keyOptions.create(name, years, certificate, terminal).signer();
        SignerText.write("Made a key for", signer, terminal.out());
        terminal.out().println("Its certificate is " + certificate);
        return Status.SUCCESS;
    }
}
