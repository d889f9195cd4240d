package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.signing.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustTest {
    @TempDir
    Path folder;

    @Test
    void needsCertificates() throws Exception {
        assertRefused("No certificate is trusted", () -> Trust.of(List.of()));
        assertRefused("not a certificate", () -> Trust.of(List.of(TestKey.LEAD.keystore())));
        assertRefused("not a certificate", () -> Trust.of(List.of(Files.createFile(folder.resolve("empty")))));
        assertThrows(IOException.class, () -> Trust.of(List.of(folder)));
    }

    @Test
    void readsACertificateAsWindowsSavesIt() throws Exception {
        Path clean = TestKey.LEAD.certificate();
        String marked = "\uFEFF" + Files.readString(clean).replace("\n", "\r\n");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            Path saved = Files.write(folder.resolve("saved.pem"), marked.getBytes(encoding));
            assertEquals(Certificates.read(clean), Certificates.read(saved), encoding);
        }
    }

    @Test
    void refusesAnUnsignedLibrary() {
        assertRefused("is not signed. Once it is reviewed, sign it", () -> open(signedBy(), TestKey.LEAD));
    }

    @Test
    void requiresEveryTrustedSignerAndSaysWhoSigned() throws Exception {
        Path jar = signedBy(TestKey.LEAD);
        assertRefused("not signed by the trusted CN=Checker", () -> open(jar, TestKey.LEAD, TestKey.CHECKER));
        assertRefused("It is signed by CN=Project lead", () -> open(jar, TestKey.CHECKER));
    }

    @Test
    void followsTheCertificatesDates() throws Exception {
        Path jar = signedBy(TestKey.LEAD);
        Instant expiry = TestKey.LEAD.signer().expiry();
        assertRefused("is not valid until", () -> openAt(jar, Instant.EPOCH));
        assertEquals(List.of(), openAt(jar, expiry.minus(Duration.ofDays(367))).warnings());
        assertEquals(
                1, openAt(jar, expiry.minus(Duration.ofDays(364))).warnings().size());
        assertTrue(openAt(jar, expiry).warnings().get(0).contains("expires on"));
        assertRefused("expired on", () -> openAt(jar, expiry.plusSeconds(1)));
    }

    @Test
    void refusesWeakAlgorithms() throws Exception {
        Path jar = signedBy();
        TestKey.WEAK.signUnchecked(jar, options -> options);
        assertRefused("RSA key of CN=Short key is too weak", () -> open(jar, TestKey.WEAK));
        signWithAlgorithms("SHA-1", "SHA256withRSA");
        assertRefused("weak or unsupported algorithm: the digest SHA-1", () -> open(jar, TestKey.RSA));
        signWithAlgorithms("SHA-256", "SHA1withRSA");
        assertRefused("weak or unsupported algorithm: a signature over", () -> open(jar, TestKey.RSA));
    }

    private void signWithAlgorithms(String digest, String signature) throws Exception {
        TestKey.RSA.signUnchecked(signedBy(), options -> {
            try {
                return options.digestAlgorithm(digest).signatureAlgorithm(signature);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private Path signedBy(TestKey... keys) throws Exception {
        return Fixtures.signed(folder, Fixtures.library(), keys);
    }

    private static VerifiedLibrary open(Path jar, TestKey... trusted) throws Exception {
        return VerifiedLibrary.open(jar, TestKey.trust(trusted));
    }

    private static VerifiedLibrary openAt(Path jar, Instant now) throws Exception {
        return VerifiedLibrary.open(jar, TestKey.trust(TestKey.LEAD), Clock.fixed(now, ZoneOffset.UTC));
    }
}
