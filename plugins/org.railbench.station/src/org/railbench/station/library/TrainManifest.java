package org.railbench.station.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.signing.internal.Checksums;

/**
 * The JAR that stands for a folder of train configuration. It holds no code, only the source and the checksum of every
 * other file, and is signed as a station library is.
 *
 * @param kind such as "radio bus"
 */
public record TrainManifest(String kind, String name) {
    private static final String VERSION_ATTRIBUTE = "Railbench-Manifest-Format";
    private static final int VERSION = 1;
    private static final String SUBJECT_ENTRY = "META-INF/railbench/subject";

    /** Completes a staged folder with these files and their manifest. */
    public void write(Map<String, byte[]> files, String sourceText, StagedFolder folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            folder.writeBytes(file.getKey(), file.getValue());
        }
        SortedMap<String, byte[]> entries =
                new TreeMap<>(Map.of(SUBJECT_ENTRY, (kind + "\n" + name + "\n").getBytes(UTF_8)));
        folder.writeLibrary(LibraryJar.pack(VERSION_ATTRIBUTE, VERSION, entries, sourceText, folder.checksums()));
    }

    /** Empty if the JAR does not say that it is a manifest. */
    public static Optional<TrainManifest> in(VerifiedLibrary jar, Path path) throws UnusableJarException {
        Optional<String> version = jar.attribute(VERSION_ATTRIBUTE);
        if (version.isEmpty()) {
            return Optional.empty();
        }
        if (!version.get().equals(String.valueOf(VERSION))) {
            throw new UnusableJarException(path
                    + ": The manifest has format %s, and this release reads up to %d. Use a newer Railbench."
                            .formatted(version.get(), VERSION));
        }
        String[] subject = new String(jar.entry(SUBJECT_ENTRY).orElse(new byte[0]), UTF_8).split("\n");
        if (subject.length != 2 || jar.entry(Checksums.ENTRY).isEmpty()) {
            throw new UnusableJarException(path + ": The manifest is signed, but incomplete. Build it again.");
        }
        return Optional.of(new TrainManifest(subject[0], subject[1]));
    }
}
