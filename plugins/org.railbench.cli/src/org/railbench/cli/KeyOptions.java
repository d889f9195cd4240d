package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import picocli.CommandLine.Option;

/** The options that name a signing key. */
final class KeyOptions {
    @Option(names = "--keystore", paramLabel = "FILE", required = true, description = "The PKCS #12 keystore.")
    private Path keystore;

    @Option(names = "--alias", paramLabel = "NAME", required = true, description = "The key's name in the keystore.")
    private String alias;

    SigningKey open(Terminal terminal) throws IOException, SigningException, Refusal {
        if (!Files.exists(keystore)) {
            throw new NoSuchFileException(keystore.toString());
        }
        SigningKey key = SigningKey.open(keystore, alias, Passwords.of(keystore, terminal));
        key.signer().expiryWarning(Instant.now()).ifPresent(terminal::warn);
        return key;
    }

    SigningKey create(String name, int years, Path certificate, Terminal terminal)
            throws IOException, SigningException, Refusal {
        return SigningKey.create(keystore, alias, name, Passwords.of(keystore, terminal), years, certificate);
    }
}
