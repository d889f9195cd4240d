package org.railbench.station.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.railbench.interlocking.Station;
import org.railbench.signing.internal.Checksums;

/** Packs a station library or a manifest. Nothing in it depends on the day, the folder or the JDK. */
final class LibraryJar {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private LibraryJar() {}

    static byte[] pack(Station station, String sourceText, SortedMap<String, String> checksums) throws IOException {
        JavaSources sources = new JavaSources(station);
        SortedMap<String, byte[]> entries = JavaCompiler.compile(sources.byClassName());
        entries.put("META-INF/services/" + Station.class.getName(), (sources.stationClass() + "\n").getBytes(UTF_8));
        return pack(LibraryFormat.VERSION_ATTRIBUTE, station.formatVersion(), entries, sourceText, checksums);
    }

    /** Adds the source and the checksums to the entries, and states the format under the attribute's name. */
    static byte[] pack(
            String attribute,
            int version,
            SortedMap<String, byte[]> entries,
            String sourceText,
            SortedMap<String, String> checksums)
            throws IOException {
        entries.put(LibraryFormat.SOURCE_ENTRY, sourceText.getBytes(UTF_8));
        entries.put(Checksums.ENTRY, Checksums.format(checksums).getBytes(UTF_8));
        String manifest = "Manifest-Version: 1.0\r\n%s: %d\r\n\r\n".formatted(attribute, version);
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(jar)) {
            store(zip, JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                store(zip, entry.getKey(), entry.getValue());
            }
        }
        return jar.toByteArray();
    }

    /** Uncompressed, because builds of zlib differ in what they write. */
    private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(crc.getValue());
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }
}
