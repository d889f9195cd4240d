package org.railbench.station.library;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.signing.internal.Checksums;

/** A JAR that has passed: a station's library, or the manifest of a radio or CegNet block. */
public sealed interface Verified permits VerifiedStation, VerifiedManifest {
    int MOST_NAMES = 16;

    static Verified of(Path path, List<Path> certificates) throws IOException, SigningException, UnusableJarException {
        VerifiedLibrary jar = VerifiedLibrary.open(path, Trust.of(certificates));
        Optional<TrainManifest> manifest = TrainManifest.in(jar, path);
        return manifest.isPresent() ? VerifiedManifest.of(path, jar, manifest.get()) : VerifiedStation.of(path, jar);
    }

    Path path();

    VerifiedLibrary library();

    VerifiedLibrary.Companions beside();

    /** That of the station or block. */
    String name();

    /** Such as "station Lhota, 8 routes". */
    String summary();

    List<String> warnings();

    default void describe(PrintWriter out) {
        out.println(path() + " is verified: " + summary() + ".");
        out.println("    SHA-256 " + library().sha256());
        library()
                .entry(LibraryFormat.SOURCE_ENTRY)
                .ifPresent(text -> out.println("    Built from the text with checksum " + Checksums.sha256(text)));
        library().signers().forEach(signer -> SignerText.write("Signed by", signer, out));
        library().otherSigners().forEach(signer -> SignerText.write("Also signed, but not asked for, by", signer, out));
        if (!beside().matching().isEmpty()) {
            out.println("Unchanged beside it: " + names(beside().matching()));
        }
    }

    /** A large station has hundreds of firmware files. */
    static String names(List<String> files) {
        return files.size() <= MOST_NAMES
                ? Wording.and(files)
                : Wording.commas(files.subList(0, MOST_NAMES)) + " and " + (files.size() - MOST_NAMES) + " more";
    }
}
