package org.railbench.ui.generate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;

/** How the libraries are to be signed. */
sealed interface KeyChoice {
    /** Opens or makes the key, and reports on it. */
    Optional<SigningKey> obtain(PrintWriter report) throws IOException, SigningException;

    record Unsigned() implements KeyChoice {
        @Override
        public Optional<SigningKey> obtain(PrintWriter report) {
            return Optional.empty();
        }
    }

    record Existing(Path keystore, String alias, char[] password) implements KeyChoice {
        @Override
        public Optional<SigningKey> obtain(PrintWriter report) throws IOException, SigningException {
            try {
                SigningKey key = SigningKey.open(keystore, alias, password);
                key.signer().expiryWarning(Instant.now()).ifPresent(warning -> report.println("Warning: " + warning));
                return Optional.of(key);
            } finally {
                Arrays.fill(password, ' ');
            }
        }
    }

    record Fresh(Path keystore, String alias, char[] password, String signer, Path certificate) implements KeyChoice {
        @Override
        public Optional<SigningKey> obtain(PrintWriter report) throws IOException, SigningException {
            try {
                SigningKey key =
                        SigningKey.create(keystore, alias, signer, password, SigningKey.DEFAULT_YEARS, certificate);
                report.println("Made a key in " + keystore + ". Keep that file secret.");
                report.println("Give " + certificate + " to those who verify your libraries.");
                report.println();
                return Optional.of(key);
            } finally {
                Arrays.fill(password, ' ');
            }
        }
    }
}
