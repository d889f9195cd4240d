package org.railbench.station.library;

import java.nio.file.Path;
import org.railbench.interlocking.Station;
import org.railbench.signing.SigningException;
import org.railbench.signing.VerifiedLibrary;

/** Where a station library keeps what, and how a verified one is opened. */
public final class LibraryFormat {
    static final String VERSION_ATTRIBUTE = "Railbench-Library-Format";
    public static final String SOURCE_ENTRY = "META-INF/railbench/source.rail";

    private LibraryFormat() {}

    /** Loads the station, unless the library is of a format that this release does not know. */
    public static Station load(Path path, VerifiedLibrary library) throws SigningException, UnusableJarException {
        String version = library.attribute(VERSION_ATTRIBUTE)
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .orElseThrow(
                        () -> new UnusableJarException(path + ": The JAR is signed, but it is not a station library."));
        if (Integer.parseInt(version) > Station.CURRENT_FORMAT) {
            throw new UnusableJarException(path
                    + ": The library has format %s, and this release reads up to %d. Use a newer Railbench."
                            .formatted(version, Station.CURRENT_FORMAT));
        }
        return library.load(Station.class);
    }
}
