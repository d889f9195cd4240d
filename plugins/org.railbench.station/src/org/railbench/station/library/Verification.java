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
public record Verification(Path path, VerifiedLibrary library, Station station, VerifiedLibrary.Companions beside)
        implements Verified {
    public static Verification of(Path path, List<Path> certificates)
            throws IOException, SigningException, RefusedException {
        return of(path, VerifiedLibrary.open(path, Trust.of(certificates)));
    }

    static Verification of(Path path, VerifiedLibrary library) throws IOException, SigningException, RefusedException {
        Station station;
        try {
            station = LibraryFormat.load(library);
        } catch (LibraryFormat.UnknownFormatException unknown) {
            throw new RefusedException(path + ": " + unknown.getMessage());
        }
        return new Verification(path, library, station, unchangedBeside(path, library));
    }

    static VerifiedLibrary.Companions unchangedBeside(Path path, VerifiedLibrary library)
            throws IOException, SigningException, RefusedException {
        VerifiedLibrary.Companions beside = library.checkFilesBeside();
        if (!beside.changed().isEmpty()) {
            throw new RefusedException(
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

    /** The signatures are good, but the library must not be used. */
    public static final class RefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        RefusedException(String message) {
            super(message);
        }
    }
}
