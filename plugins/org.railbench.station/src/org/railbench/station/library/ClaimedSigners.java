package org.railbench.station.library;

import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.railbench.signing.Signer;

/** Whose certificates a JAR's signatures carry. Nothing is verified, so they are fit only for a warning. */
final class ClaimedSigners {
    private ClaimedSigners() {}

    /** None if the JAR is absent or damaged. */
    static List<Signer> of(Path jar) {
        List<Signer> signers = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("META-INF/[^/]*\\.(RSA|EC|DSA)")) {
                    CertificateFactory.getInstance("X.509").generateCertificates(zip.getInputStream(entry)).stream()
                            .findFirst()
                            .ifPresent(certificate -> signers.add(new Signer((X509Certificate) certificate)));
                }
            }
        } catch (IOException | CertificateException | IllegalArgumentException noLibrary) {
            return List.of();
        }
        return signers;
    }
}
