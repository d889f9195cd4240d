package org.railbench.station.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;

/** A library that has passed: signed by all who are trusted, loadable, and with no changed file beside it. */
public record VerifiedStation(Path path, VerifiedLibrary library, Station station, VerifiedLibrary.Companions beside)
        implements Verified {
    public static VerifiedStation of(Path path, List<Path> certificates)
            throws IOException, SigningException, UnusableJarException {
        return of(path, VerifiedLibrary.open(path, Trust.of(certificates)));
    }

    static VerifiedStation of(Path path, VerifiedLibrary library)
            throws IOException, SigningException, UnusableJarException {
        return new VerifiedStation(path, library, LibraryFormat.load(path, library), unchangedBeside(path, library));
    }

    static VerifiedLibrary.Companions unchangedBeside(Path path, VerifiedLibrary library)
            throws IOException, SigningException, UnusableJarException {
        VerifiedLibrary.Companions beside = library.checkFilesBeside();
        if (!beside.changed().isEmpty()) {
            throw new UnusableJarException(
                    "%s is sound, but beside it %s changed after the build. Build again, or restore the original."
                            .formatted(path, Wording.and(beside.changed())));
        }
        return beside;
    }

    @Override
    public String name() {
        return station.name();
    }

    @Override
    public String summary() {
        return "station " + station.name() + ", "
                + Wording.count(station.routes().size(), "route");
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!beside.missing().isEmpty()) {
            warnings.add("Not beside the library, and so not checked: " + Verified.names(beside.missing()));
        }
        warnings.addAll(library.warnings());
        return warnings;
    }
}
