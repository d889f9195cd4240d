package org.railbench.exchange.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The content of a JAR for which nobody vouches. It is only data: no class can be loaded from it. */
final class UnverifiedJar {
    private static final int MOST_MEBIBYTES = 64;
    /** Signing drops folders, and refuses a signature file unless it is half of an intact signature. */
    private static final Pattern LEFT_TO_SIGNING = Pattern.compile(".*/|META-INF/[^/]*\\.(SF|RSA|EC|DSA)");

    private final Map<String, byte[]> entries = new TreeMap<>();

    UnverifiedJar(Path path) throws IOException, DiffException {
        int room = MOST_MEBIBYTES << 20;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = in.readNBytes(room + 1);
                    room -= content.length;
                    if (room < 0) {
                        throw new DiffException(
                                path + " exceeds a library's limit of " + MOST_MEBIBYTES + " MiB when unpacked.");
                    }
                    add(entry, content);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new DiffException(path + " is damaged, and cannot be unpacked. Get a new copy, or build it again.");
        }
    }

    private void add(ZipEntry entry, byte[] content) throws ZipException {
        CRC32 crc = new CRC32();
        crc.update(content);
        if (crc.getValue() != entry.getCrc() || entries.put(entry.getName(), content) != null) {
            throw new ZipException(entry.getName() + " was changed, or is there twice");
        }
    }

    Optional<byte[]> entry(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    /** Whether both hold the same, apart from what signing adds. */
    boolean matches(UnverifiedJar other) {
        return Stream.concat(entries.keySet().stream(), other.entries.keySet().stream())
                .filter(name -> !LEFT_TO_SIGNING.matcher(name).matches())
                .allMatch(name -> name.equals(JarFile.MANIFEST_NAME)
                        ? mainSection().equals(other.mainSection())
                        : Arrays.equals(entries.get(name), other.entries.get(name)));
    }

    /** The later sections hold the digests of the signatures. */
    private List<String> mainSection() {
        return entry(JarFile.MANIFEST_NAME).stream()
                .flatMap(manifest -> new String(manifest, UTF_8).lines())
                .takeWhile(line -> !line.isEmpty())
                .toList();
    }
}
