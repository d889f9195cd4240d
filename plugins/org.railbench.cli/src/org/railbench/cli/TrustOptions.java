package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railbench.interlocking.Station;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.station.library.LibraryFormat;
import org.railbench.station.library.UnusableJarException;
import picocli.CommandLine.Option;

/** The options that say whose signatures a library needs. */
final class TrustOptions {
    /** A library that has passed, and its station. */
    record Trusted(VerifiedLibrary library, Station station) {}

    @Option(
            names = "--trust",
            paramLabel = "CERT",
            required = true,
            description = "A certificate whose signature is required. Repeat it to require several.")
    private List<Path> certificates;

    List<Path> certificates() {
        return certificates;
    }

    /** Unlike verify, it ignores the files beside the library: a changed table must not keep a station from running. */
    Trusted load(Path path, Terminal terminal) throws IOException, SigningException, UnusableJarException {
        VerifiedLibrary library = VerifiedLibrary.open(path, Trust.of(certificates));
        library.warnings().forEach(terminal::warn);
        return new Trusted(library, LibraryFormat.load(path, library));
    }
}
