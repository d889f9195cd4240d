package org.railbench.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;

/**
 * Requires every signature in a JAR to be intact and to cover exactly the JAR's content. Whether its signers are
 * trusted, or still valid, is for {@link Trust} to say.
 *
 * <p>The JDK does the cryptography. It passes over added and removed entries, so those are found here.
 */
final class SignatureVerifier {
    private final Archive archive;
    private final Manifest manifest;
    private final List<String> payload;

    private SignatureVerifier(Archive archive) throws SigningException {
        this.archive = archive;
        this.manifest = archive.manifest();
        this.payload = SignatureFiles.payload(archive);
    }

    /** The signer of each signature; none for an unsigned JAR. */
    static Map<SignatureFiles, Signer> verify(Archive archive) throws SigningException {
        SignatureVerifier verifier = new SignatureVerifier(archive);
        Map<SignatureFiles, Signer> signers = new LinkedHashMap<>();
        for (SignatureFiles files : SignatureFiles.find(archive)) {
            signers.put(files, verifier.verify(files));
        }
        return signers;
    }

    private Signer verify(SignatureFiles files) throws SigningException {
        if (!archive.entries().containsKey(JarFile.MANIFEST_NAME)) {
            throw altered("the manifest was removed");
        }
        Manifest digestList = archive.parseManifest(files.digestList());
        checkNothingAdded(digestList.getEntries().keySet());
        checkNothingRemoved(digestList.getEntries().keySet());
        checkAlgorithms(files, digestList);
        Signer signer = verifyWithJdk(files);
        Algorithms.checkKey(signer);
        checkNoDirectories();
        return signer;
    }

    private void checkNothingAdded(Set<String> signed) throws SigningException {
        for (String name : payload) {
            if (!signed.contains(name)) {
                throw altered("the entry " + name + " was added");
            }
        }
        for (String name : manifest.getEntries().keySet()) {
            if (!signed.contains(name)) {
                throw altered("the manifest section " + name + " was added");
            }
        }
    }

    private void checkNothingRemoved(Set<String> signed) throws SigningException {
        for (String name : signed) {
            Attributes section = manifest.getAttributes(name);
            // A section without a digest describes a package, not a file.
            boolean namesFile =
                    section == null || !Algorithms.digestsIn(section).isEmpty();
            if (namesFile && !archive.entries().containsKey(name)) {
                throw altered("the entry " + name + " was removed");
            }
            if (section == null) {
                throw altered("the manifest section " + name + " was removed");
            }
        }
    }

    private void checkNoDirectories() throws SigningException {
        for (String name : archive.entries().keySet()) {
            if (name.endsWith("/")) {
                throw altered("the directory entry " + name + " was added, or was there unsigned");
            }
        }
    }

    private void checkAlgorithms(SignatureFiles files, Manifest digestList) throws SigningException {
        Path jar = archive.path();
        Algorithms.checkDigests(jar, manifest.getEntries().values());
        Algorithms.checkDigests(jar, digestList.getEntries().values());
        Algorithms.checkDigests(jar, List.of(digestList.getMainAttributes()));
        // Without this digest the JDK lets the main attributes be changed freely.
        if (digestList.getMainAttributes().keySet().stream()
                .noneMatch(key -> key.toString().endsWith("-Digest-Manifest-Main-Attributes"))) {
            throw Algorithms.weakSignature(jar, "a signature that leaves out the manifest's main attributes");
        }
        Algorithms.checkBlockDigest(
                jar,
                SignatureBlock.digestIdentifier(archive.entries().get(files.block()))
                        .orElseThrow(() -> invalid(files)));
    }

    // Shown one signature at a time, the JDK cannot let a good one hide a bad one.
    private Signer verifyWithJdk(SignatureFiles files) throws SigningException {
        List<String> names = new ArrayList<>(List.of(JarFile.MANIFEST_NAME, files.digestList(), files.block()));
        names.addAll(payload);
        try (JarInputStream jar = new JarInputStream(new ByteArrayInputStream(archive.pack(names)), true)) {
            readSignatureFile(jar, files);
            readSignatureFile(jar, files);
            Set<Signer> signers = new HashSet<>();
            for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
                signers.add(readSignedEntry(jar, entry).orElseThrow(() -> invalid(files)));
            }
            if (signers.size() != 1) {
                throw invalid(files);
            }
            return signers.iterator().next();
        } catch (IOException | RuntimeException e) {
            // The JDK's parsers throw assorted unchecked exceptions at malformed signatures.
            throw invalid(files);
        }
    }

    private void readSignatureFile(JarInputStream jar, SignatureFiles files) throws IOException, SigningException {
        try {
            jar.getNextJarEntry();
            jar.transferTo(OutputStream.nullOutputStream());
        } catch (SecurityException e) {
            // Only the JDK's wording tells the causes apart; each of them is a refusal.
            String reason = String.valueOf(e.getMessage());
            if (reason.contains("main attributes")) {
                throw altered("the manifest's main attributes were changed");
            }
            String[] section = reason.split("signature file digest for ", 2);
            throw section.length == 2
                    ? altered("the entry " + section[1] + " or its manifest section was changed")
                    : invalid(files);
        }
    }

    private Optional<Signer> readSignedEntry(JarInputStream jar, JarEntry entry) throws IOException, SigningException {
        try {
            jar.transferTo(OutputStream.nullOutputStream());
        } catch (SecurityException e) {
            throw altered("the entry " + entry.getName() + " was changed");
        }
        CodeSigner[] signers = entry.getCodeSigners();
        if (signers == null || signers.length != 1) {
            return Optional.empty();
        }
        return Optional.of(new Signer((X509Certificate)
                signers[0].getSignerCertPath().getCertificates().get(0)));
    }

    private SigningException invalid(SignatureFiles files) {
        return Wording.damaged(
                archive.path(),
                "the signature " + files.block() + " is not valid, or uses an algorithm that Java has disabled");
    }

    private SigningException altered(String change) {
        return Wording.altered(archive.path(), change);
    }
}
