package org.railbench.signing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import org.railbench.signing.internal.Checksums;

/**
 * A library whose signatures have been verified. The file is read once, and all that this object hands out comes from
 * those bytes, whatever happens to the file afterwards.
 *
 * <p>A library may have 64 MiB as a file, 64 MiB unpacked, 10,000 entries and 16 signatures.
 */
public final class VerifiedLibrary {
    /** The generated files beside a library, by relative path, sorted by whether they are as it lists them. */
    public record Companions(List<String> matching, List<String> changed, List<String> missing) {
        public Companions {
            matching = List.copyOf(matching);
            changed = List.copyOf(changed);
            missing = List.copyOf(missing);
        }
    }

    private final Archive archive;
    private final Attributes mainAttributes;
    private final String sha256;
    private final List<Signer> signers;
    private final List<Signer> otherSigners;
    private final List<String> warnings;

    private VerifiedLibrary(Path jar, byte[] file, Trust trust, Instant now) throws SigningException {
        archive = Archive.unpack(jar, file);
        List<Signer> all =
                SignatureVerifier.verify(archive).values().stream().distinct().toList();
        trust.check(jar, all, now);
        mainAttributes = archive.manifest().getMainAttributes();
        sha256 = Checksums.sha256(file);
        signers = trust.required();
        otherSigners = all.stream().filter(signer -> !signers.contains(signer)).toList();
        warnings = signers.stream()
                .flatMap(signer -> signer.expiryWarning(now).stream())
                .toList();
    }

    /** Reads and verifies a library, and defines none of its classes. */
    public static VerifiedLibrary open(Path jar, Trust trust) throws IOException, SigningException {
        return open(jar, trust, Clock.systemUTC());
    }

    /** Like {@link #open(Path, Trust)}, with certificates judged by the given clock. */
    public static VerifiedLibrary open(Path jar, Trust trust, Clock clock) throws IOException, SigningException {
        return new VerifiedLibrary(jar, Archive.readFile(jar), trust, clock.instant());
    }

    /** The trusted signers, all of whom have signed. */
    public List<Signer> signers() {
        return signers;
    }

    /** Those who also signed. Nothing vouches for their names, and their certificates may have expired. */
    public List<Signer> otherSigners() {
        return otherSigners;
    }

    /** One warning for each trusted certificate that expires within a year. */
    public List<String> warnings() {
        return warnings;
    }

    /** The SHA-256 of the whole file, in lower-case hex. */
    public String sha256() {
        return sha256;
    }

    /** A copy of an entry's content. */
    public Optional<byte[]> entry(String name) {
        return Optional.ofNullable(archive.entries().get(name)).map(byte[]::clone);
    }

    /** An attribute of the manifest's main section. */
    public Optional<String> attribute(String name) {
        return mainAttributes.entrySet().stream()
                .filter(attribute -> attribute.getKey().toString().equalsIgnoreCase(name))
                .map(attribute -> attribute.getValue().toString())
                .findFirst();
    }

    /** Instantiates this library's one provider of a service, in a new class loader under the service's own. */
    public <T> T load(Class<T> service) throws SigningException {
        return LibraryClassLoader.loadProvider(archive, service);
    }

    /** Checks the files that the library lists against those in its folder. A library without a list has none. */
    public Companions checkFilesBeside() throws IOException, SigningException {
        return CompanionCheck.run(archive);
    }
}
