package org.railbench.station.library;

import org.railbench.interlocking.Station;
import org.railbench.signing.SigningException;
import org.railbench.signing.VerifiedLibrary;

/** Where a station library keeps what, and how a verified one is opened. */
public final class LibraryFormat {
    static final String VERSION_ATTRIBUTE = "Railbench-Library-Format";
    static final String SOURCE_ENTRY = "META-INF/railbench/source.rail";

    private LibraryFormat() {}

    /** Loads the station, unless the library is of a format that this release does not know. */
    public static Station load(VerifiedLibrary library) throws SigningException, UnknownFormatException {
        String version = library.attribute(VERSION_ATTRIBUTE)
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .orElseThrow(() -> new UnknownFormatException("The JAR is signed, but it is not a station library."));
        if (Integer.parseInt(version) > Station.CURRENT_FORMAT) {
            throw new UnknownFormatException(
                    "The library has format %s, and this release reads up to %d. Use a newer Railbench."
                            .formatted(version, Station.CURRENT_FORMAT));
        }
        return library.load(Station.class);
    }

    /** The JAR is sound, but not a library that can be loaded here. */
    public static final class UnknownFormatException extends Exception {
        private static final long serialVersionUID = 1L;

        UnknownFormatException(String message) {
            super(message);
        }
    }
}
