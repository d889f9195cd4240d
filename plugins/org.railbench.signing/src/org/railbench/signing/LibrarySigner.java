package org.railbench.signing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import jdk.security.jarsigner.JarSignerException;
import org.railbench.signing.internal.AtomicFiles;

/** Adds one key's signature to a JAR and leaves the signatures of other keys intact. */
final class LibrarySigner {
    private static final String DEFAULT_DIGEST = "SHA-256";

    private final KeyStore.PrivateKeyEntry key;

    LibrarySigner(KeyStore.PrivateKeyEntry key) {
        this.key = key;
    }

    void sign(Path jar) throws IOException, SigningException {
        Archive archive = Archive.unpack(jar, Archive.readFile(jar));
        AtomicFiles.checkWritable(jar);
        List<String> kept = entriesToKeep(archive);
        byte[] signed = addSignature(archive, kept);
        if (signed.length > Archive.MAX_FILE_BYTES) {
            throw Wording.tooLarge(jar, (Archive.MAX_FILE_BYTES >> 20) + " MiB for the file");
        }
        // Never replace a library with one that would be refused.
        SignatureVerifier.verify(Archive.unpack(jar, signed));
        AtomicFiles.write(jar, signed);
    }

    /** All but this key's earlier signature, and the directory entries that no signature could cover. */
    private List<String> entriesToKeep(Archive archive) throws SigningException {
        List<String> kept = new ArrayList<>();
        if (archive.entries().containsKey(JarFile.MANIFEST_NAME)) {
            kept.add(JarFile.MANIFEST_NAME);
        }
        PublicKey ownKey = key.getCertificate().getPublicKey();
        SignatureVerifier.verify(archive).forEach((files, signer) -> {
            if (!signer.certificate().getPublicKey().equals(ownKey)) {
                kept.addAll(List.of(files.digestList(), files.block()));
            }
        });
        List<String> payload = SignatureFiles.payload(archive);
        if (payload.isEmpty()) {
            throw new SigningException("The library " + archive.path() + " holds nothing to sign. Build it again.");
        }
        kept.addAll(payload);
        return kept;
    }

    private byte[] addSignature(Archive archive, List<String> kept) throws IOException, SigningException {
        // JarSigner reads only from a file, and a private copy cannot change after it was verified.
        Path copy = Files.createTempFile("railbench-", ".jar");
        try {
            Files.write(copy, archive.pack(kept));
            ByteArrayOutputStream signed = new ByteArrayOutputStream();
            try (ZipFile zip = new ZipFile(copy.toFile())) {
                new JarSigner.Builder(key)
                        .digestAlgorithm(digestInUse(archive.manifest()))
                        .signerName(freeSignatureName(kept))
                        .build()
                        .sign(zip, signed);
            } catch (NoSuchAlgorithmException | JarSignerException | IllegalArgumentException e) {
                throw new SigningException(
                        "The library " + archive.path() + " cannot be signed with this key (" + e.getMessage()
                                + "). Build it again, or create a new key.",
                        e);
            }
            return signed.toByteArray();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    // A second kind of digest would change the manifest sections, and so break the earlier signatures.
    private static String digestInUse(Manifest manifest) {
        return manifest.getEntries().values().stream()
                .flatMap(section -> Algorithms.digestsIn(section).stream())
                .findFirst()
                .orElse(DEFAULT_DIGEST);
    }

    // Not the alias, as is usual: two signers may well have chosen the same one.
    private static String freeSignatureName(List<String> kept) {
        int number = 1;
        while (kept.contains("META-INF/SIGNER" + number + ".SF")) {
            number++;
        }
        return "SIGNER" + number;
    }
}
