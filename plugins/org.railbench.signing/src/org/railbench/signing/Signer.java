package org.railbench.signing;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.railbench.signing.internal.Checksums;

/** The holder of a signing key, as the key's certificate describes them. */
public record Signer(X509Certificate certificate) {
    public Signer {
        Objects.requireNonNull(certificate, "certificate");
    }

    /** The distinguished name, such as {@code CN=Project lead,O=Railway}. */
    public String name() {
        return Wording.printable(certificate.getSubjectX500Principal().getName());
    }

    /** The certificate's SHA-256 in upper-case hex with colons, as {@code keytool} prints it. */
    public String fingerprint() {
        byte[] hash = HexFormat.of().parseHex(Checksums.sha256(Certificates.encode(certificate)));
        return HexFormat.ofDelimiter(":").withUpperCase().formatHex(hash);
    }

    /** The last instant at which the certificate is valid. */
    public Instant expiry() {
        return certificate.getNotAfter().toInstant();
    }

    /** A warning from one year before the expiry onwards. */
    public Optional<String> expiryWarning(Instant now) {
        if (now.isBefore(expiry().atOffset(ZoneOffset.UTC).minusYears(1).toInstant())) {
            return Optional.empty();
        }
        String verb = now.isAfter(expiry()) ? " expired on " : " expires on ";
        return Optional.of("The certificate of " + name() + verb + Wording.day(expiry())
                + ". Create a new key, sign the library again and trust the new certificate.");
    }
}
