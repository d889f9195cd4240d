package org.railbench.station.library;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;

/** A library that has passed: signed by all who are trusted, loadable, and with no changed file beside it. */
public record Verification(Path path, VerifiedLibrary library, Station station, VerifiedLibrary.Companions beside) {
    private static final int MOST_NAMES = 16;

    public static Verification of(Path path, List<Path> certificates)
            throws IOException, SigningException, RefusedException {
        VerifiedLibrary library = VerifiedLibrary.open(path, Trust.of(certificates));
        Station station;
        try {
            station = LibraryFormat.load(library);
        } catch (LibraryFormat.UnknownFormatException unknown) {
            throw new RefusedException(path + ": " + unknown.getMessage());
        }
        VerifiedLibrary.Companions beside = library.checkFilesBeside();
        if (!beside.changed().isEmpty()) {
            throw new RefusedException(
                    "%s is sound, but beside it %s changed after the build. Build again, or restore the original."
                            .formatted(path, Wording.and(beside.changed())));
        }
        return new Verification(path, library, station, beside);
    }

    /** That of the station. */
    public String name() {
        return station.name();
    }

    public void describe(PrintWriter out) {
        out.println("%s is verified: station %s, %s."
                .formatted(path, station.name(), Wording.count(station.routes().size(), "route")));
        out.println("    SHA-256 " + library.sha256());
        library.signers().forEach(signer -> SignerText.write("Signed by", signer, out));
        library.otherSigners().forEach(signer -> SignerText.write("Also signed, but not asked for, by", signer, out));
        if (!beside.matching().isEmpty()) {
            out.println("Unchanged beside it: " + names(beside.matching()));
        }
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!beside.missing().isEmpty()) {
            warnings.add("Not beside the library, and so not checked: " + names(beside.missing()));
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

    /** A large station has hundreds of firmware files. */
    private static String names(List<String> files) {
        return files.size() <= MOST_NAMES
                ? Wording.and(files)
                : Wording.commas(files.subList(0, MOST_NAMES)) + " and " + (files.size() - MOST_NAMES) + " more";
    }
}
