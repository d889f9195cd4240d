package org.railbench.exchange.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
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
        VerifiedLibrary library = VerifiedLibrary.open(path, Trust.of(certificates));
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
        RailDocument document;
        String stationClass;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            stationClass = new String(entry(zip, SERVICE, path), UTF_8);
            document = check(path, entry(zip, LibraryFormat.SOURCE_ENTRY, path));
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new DiffException(path + " is damaged, and cannot be unpacked. Get a new copy, or build it again.");
        }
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

    private static byte[] entry(ZipFile zip, String name, Path path) throws IOException, DiffException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw notALibrary(path);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            // Text in a code page can take three times its size as UTF-8.
            byte[] content = in.readNBytes(3 * TextFile.MOST_BYTES);
            CRC32 crc = new CRC32();
            crc.update(content);
            if (crc.getValue() != entry.getCrc()) {
                throw new ZipException(name + " was changed, or is larger than any source");
            }
            return content;
        }
    }

    private static DiffException notALibrary(Path path) {
        return new DiffException(path + " is an archive, but not a station library.");
    }
}
