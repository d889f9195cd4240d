package org.railbench.signing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A JAR unpacked in memory. The path serves only to name it in messages. */
record Archive(Path path, Map<String, byte[]> entries) {
    static final int MAX_FILE_BYTES = 64 << 20;
    static final int MAX_UNPACKED_BYTES = 64 << 20;

    /** The JDK would print four lines for each repeated attribute in a manifest. Held, or it would be collected. */
    private static final Logger JAR_LOG = Logger.getLogger("java.util.jar");

    static {
        JAR_LOG.setLevel(Level.SEVERE);
    }

    static byte[] readFile(Path jar) throws IOException, SigningException {
        return SmallFiles.read(jar, MAX_FILE_BYTES)
                .orElseThrow(() -> Wording.tooLarge(jar, (MAX_FILE_BYTES >> 20) + " MiB for the file"));
    }

    static Archive unpack(Path jar, byte[] file) throws SigningException {
        List<ZipDirectory.Listing> listings = ZipDirectory.read(jar, file);
        if (listings.stream().mapToLong(ZipDirectory.Listing::size).sum() > MAX_UNPACKED_BYTES) {
            throw Wording.tooLarge(jar, (MAX_UNPACKED_BYTES >> 20) + " MiB when unpacked");
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (ZipDirectory.Listing listing : listings) {
            if (entries.put(listing.name(), unpackEntry(jar, file, listing)) != null) {
                throw Wording.damaged(jar, "it has two entries named " + listing.name());
            }
        }
        return new Archive(jar, Collections.unmodifiableMap(entries));
    }

    /** A JAR of the named entries, uncompressed and in the given order. */
    byte[] pack(Collection<String> names) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (String name : names) {
                byte[] content = entries.get(name);
                CRC32 crc = new CRC32();
                crc.update(content);
                ZipEntry entry = new ZipEntry(name);
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(content.length);
                entry.setCrc(crc.getValue());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(content);
            }
        }
        return file.toByteArray();
    }

    /** The manifest, which is empty if the JAR has none. */
    Manifest manifest() throws SigningException {
        return entries.containsKey(JarFile.MANIFEST_NAME) ? parseManifest(JarFile.MANIFEST_NAME) : new Manifest();
    }

    /** Parses an entry in manifest syntax, which signature files share. */
    Manifest parseManifest(String name) throws SigningException {
        try {
            return new Manifest(new ByteArrayInputStream(entries.get(name)));
        } catch (IOException | IllegalArgumentException e) {
            throw Wording.damaged(path, "the entry " + name + " is malformed");
        }
    }

    // Reads by the local header, then requires the central directory to have said the same.
    private static byte[] unpackEntry(Path jar, byte[] file, ZipDirectory.Listing listing) throws SigningException {
        InputStream rest = new ByteArrayInputStream(file, listing.start(), file.length - listing.start());
        try (ZipInputStream zip = new ZipInputStream(rest)) {
            ZipEntry local = zip.getNextEntry();
            byte[] content = zip.readNBytes((int) listing.size() + 1);
            if (local == null || content.length != listing.size() || !agree(local, listing)) {
                throw Wording.damaged(jar, "its table of contents does not match the entry " + listing.name());
            }
            return content;
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw Wording.damaged(jar, "the entry " + listing.name() + " was changed and cannot be unpacked");
        }
    }

    private static boolean agree(ZipEntry local, ZipDirectory.Listing listing) {
        return local.getName().equals(listing.name())
                && local.getMethod() == listing.method()
                && local.getCrc() == listing.crc()
                && local.getCompressedSize() == listing.packedSize();
    }
}
