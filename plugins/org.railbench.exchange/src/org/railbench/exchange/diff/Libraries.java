package org.railbench.exchange.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.signing.internal.Checksums;
import org.railbench.station.StationAnalysis;
import org.railbench.station.library.LibraryFormat;
import org.railbench.station.library.UnusableJarException;

/** Reads a station library as a version to compare. No class of it is loaded unless it is verified. */
public final class Libraries {
    private static final String SERVICE = "META-INF/services/" + Station.class.getName();
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    /** How much of the hash of its station's name stands in the name of a library's class. */
    private static final int HASH_DIGITS = 16;

    private Libraries() {}

    /** By content, and not by the file's name. A pipe is never one, and is left unread. */
    public static boolean isLibrary(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Arrays.equals(ZIP_START, in.readNBytes(ZIP_START.length));
        }
    }

    /** Verifies the library against the certificates, if there are any. */
    public static Version read(Path path, List<Path> certificates, Consumer<String> warnings)
            throws IOException, SigningException, DiffException {
        if (certificates.isEmpty()) {
            return unverified(path);
        }
        Trust trust = Trust.of(certificates);
        VerifiedLibrary library;
        try {
            library = VerifiedLibrary.open(path, trust);
        } catch (SigningException refused) {
            throw new DiffException(
                    refused.getMessage()
                            + " Certificates apply to both versions, so to review a change before signing, compare with its .rail file.");
        }
        library.warnings().forEach(warnings);
        return verified(path, library);
    }

    /** The station as its code gives it, which is what would run. */
    private static Version verified(Path path, VerifiedLibrary library) throws SigningException, DiffException {
        try {
            Station station = LibraryFormat.load(path, library);
            byte[] source = library.entry(LibraryFormat.SOURCE_ENTRY).orElseThrow(() -> notALibrary(path));
            return new Version(path.toString(), Version.Origin.VERIFIED_LIBRARY, check(path, source), List.of(station));
        } catch (UnusableJarException unusable) {
            throw new DiffException(unusable.getMessage());
        }
    }

    /** The station as the library's copy of its source gives it. */
    private static Version unverified(Path path) throws IOException, DiffException {
        UnverifiedJar jar = new UnverifiedJar(path);
        String stationClass = new String(jar.entry(SERVICE).orElseThrow(() -> notALibrary(path)), UTF_8);
        RailDocument document =
                check(path, jar.entry(LibraryFormat.SOURCE_ENTRY).orElseThrow(() -> notALibrary(path)));
        List<StationAnalysis> own = document.stations().stream()
                .filter(station -> stationClass.contains(
                        Checksums.sha256(station.name().getBytes(UTF_8)).substring(0, HASH_DIGITS)))
                .toList();
        if (own.size() != 1) {
            throw new DiffException(path + " does not carry a source of its station that this release can read."
                    + " Give --trust to compare its code.");
        }
        return new Version(
                path.toString(), Version.Origin.UNVERIFIED_LIBRARY, document, Version.stationsOf(document, own));
    }

    private static RailDocument check(Path path, byte[] source) {
        return RailLanguage.standalone().checkUnsaved(new SourceText(path + "!source.rail", new String(source, UTF_8)));
    }

    private static DiffException notALibrary(Path path) {
        return new DiffException(path + " is an archive, but not a station library.");
    }
}
