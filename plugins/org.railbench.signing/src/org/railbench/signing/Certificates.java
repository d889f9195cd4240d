package org.railbench.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** Reads and writes X.509 certificates, and checks their dates. */
final class Certificates {
    private static final int MAX_FILE_BYTES = 1 << 20;

    private Certificates() {}

    static List<X509Certificate> read(Path file) throws IOException, SigningException {
        byte[] content = SmallFiles.read(file, MAX_FILE_BYTES).orElseThrow(() -> notACertificate(file, null));
        List<X509Certificate> certificates;
        try {
            certificates =
                    CertificateFactory.getInstance("X.509")
                            .generateCertificates(new ByteArrayInputStream(withoutByteOrderMark(content)))
                            .stream()
                            .map(X509Certificate.class::cast)
                            .toList();
        } catch (CertificateException | RuntimeException e) {
            throw notACertificate(file, e);
        }
        if (certificates.isEmpty()) {
            throw notACertificate(file, null);
        }
        return certificates;
    }

    /** Windows editors and PowerShell add one to PEM, in UTF-8 or UTF-16. DER never begins so. */
    private static byte[] withoutByteOrderMark(byte[] content) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            String text = new String(content, charset);
            if (text.startsWith("\uFEFF")) {
                return text.substring(1).getBytes(StandardCharsets.UTF_8);
            }
        }
        return content;
    }

    static byte[] encode(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (CertificateException e) {
            throw new IllegalStateException("A certificate that was parsed has an encoding", e);
        }
    }

    static byte[] toPem(X509Certificate certificate) {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encode(certificate));
        return ("-----BEGIN CERTIFICATE-----\n" + body + "\n-----END CERTIFICATE-----\n")
                .getBytes(StandardCharsets.US_ASCII);
    }

    static void checkValid(Signer signer, Instant now) throws SigningException {
        Instant start = signer.certificate().getNotBefore().toInstant();
        if (now.isBefore(start)) {
            throw new SigningException("The certificate of " + signer.name() + " is not valid until "
                    + Wording.day(start) + ", and today is " + Wording.day(now) + ". Check this computer's clock.");
        }
        if (now.isAfter(signer.expiry())) {
            throw new SigningException(signer.expiryWarning(now).orElseThrow());
        }
    }

    private static SigningException notACertificate(Path file, Exception cause) {
        return new SigningException(
                "The file " + file + " is not a certificate in PEM or DER. Use the certificate file that was "
                        + "written when the key was created.",
                cause);
    }
}
