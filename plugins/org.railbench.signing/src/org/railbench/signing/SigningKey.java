package org.railbench.signing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import javax.security.auth.x500.X500Principal;
import org.railbench.signing.internal.AtomicFiles;

/** A private key that signs libraries. Passwords are neither kept nor cleared: they stay the caller's. */
public final class SigningKey {
    /** Long enough that a key outlasts the installation it signs for. */
    public static final int DEFAULT_YEARS = 25;

    private static final int MAX_YEARS = 100;

    private final KeyStore.PrivateKeyEntry key;

    private SigningKey(KeyStore.PrivateKeyEntry key) {
        this.key = key;
    }

    /**
     * Creates a key in a new or existing PKCS #12 keystore, and writes its self-signed certificate in PEM. Overwrites
     * neither an alias nor a certificate file, and changes nothing if it fails.
     *
     * @param distinguishedName the signer's name; without {@code CN=} it is taken as the common name
     */
    public static SigningKey create(
            Path keystore, String alias, String distinguishedName, char[] password, int years, Path certificate)
            throws IOException, SigningException {
        checkRequest(alias, years);
        X500Principal subject = DistinguishedNames.parse(distinguishedName);
        // Refuses a wrong password or a used alias before the slow step.
        KeystoreFile.openToAdd(keystore, password, alias);
        checkDestinations(keystore, certificate);

        SigningKey created = new SigningKey(Keytool.generate(subject, years));
        // Opened afresh, so as not to lose a key that was added while keytool ran.
        byte[] content = KeystoreFile.openToAdd(keystore, password, alias).with(alias, created.key);
        // The certificate goes first, because a new file is easy to take back.
        Files.createFile(certificate);
        try {
            AtomicFiles.write(certificate, Certificates.toPem(created.signer().certificate()));
            AtomicFiles.writeSecret(keystore, content);
        } catch (IOException e) {
            Files.deleteIfExists(certificate);
            throw e;
        }
        return created;
    }

    /** Reads a key from a PKCS #12 keystore. */
    public static SigningKey open(Path keystore, String alias, char[] password) throws IOException, SigningException {
        return new SigningKey(KeystoreFile.open(keystore, password).key(alias));
    }

    public Signer signer() {
        return new Signer((X509Certificate) key.getCertificate());
    }

    /**
     * Signs a JAR in place, atomically. Other keys' signatures stay, and an earlier one by this key is replaced.
     * Refuses if this key is expired or weak, or if the JAR was altered since it was last signed.
     */
    public void sign(Path jar) throws IOException, SigningException {
        Certificates.checkValid(signer(), Instant.now());
        Algorithms.checkKey(signer());
        new LibrarySigner(key).sign(jar);
    }

    private static void checkRequest(String alias, int years) throws SigningException {
        if (alias.isBlank() || !Wording.printable(alias).equals(alias)) {
            throw new SigningException("The alias is empty or has control characters. Use a word such as 'lead'.");
        }
        if (years < 1 || years > MAX_YEARS) {
            throw new SigningException("A key cannot last " + years + " years. Choose from 1 to " + MAX_YEARS + ".");
        }
    }

    private static void checkDestinations(Path keystore, Path certificate) throws IOException, SigningException {
        if (Files.exists(certificate, LinkOption.NOFOLLOW_LINKS)) {
            throw new SigningException("The certificate file " + certificate
                    + " already exists, and is never overwritten. Choose another file name.");
        }
        AtomicFiles.checkWritable(keystore);
        AtomicFiles.checkWritable(certificate);
        if (inRealFolder(keystore).equals(inRealFolder(certificate))) {
            throw new SigningException(
                    "The keystore and the certificate cannot both be " + keystore + ". Name two different files.");
        }
    }

    private static Path inRealFolder(Path file) throws IOException {
        return file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
    }
}
