package org.railbench.cli.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.railbench.cegnet.capture.CaptureReader;
import org.railbench.cegnet.wire.Ethernet;

/** Opens and packs the containers that samples come in. */
final class Containers {
    private Containers() {}

    static Map<String, byte[]> unzip(byte[] zip) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return entries;
    }

    static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            for (Map.Entry<String, byte[]> content : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(content.getKey());
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(content.getValue());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return zip.toByteArray();
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    static List<CaptureReader.Captured> frames(byte[] capture) {
        List<CaptureReader.Captured> frames = new ArrayList<>();
        try {
            CaptureReader reader = new CaptureReader(new ByteArrayInputStream(capture));
            for (Optional<CaptureReader.Captured> next = reader.next(); next.isPresent(); next = reader.next()) {
                frames.add(next.get());
            }
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return frames;
    }

    /** The same frames as pcapng: a section, an Ethernet interface that counts nanoseconds, and a block for each. */
    static byte[] pcapng(byte[] capture) {
        ByteBuffer out = ByteBuffer.allocate(2 * capture.length);
        block(
                out,
                0x0A0D0D0A,
                ByteBuffer.allocate(16).putInt(0x1A2B3C4D).putInt(1 << 16).putLong(-1));
        block(
                out,
                1,
                ByteBuffer.allocate(32)
                        .putInt(1 << 16)
                        .putInt(0)
                        .putInt(9 << 16 | 1)
                        .putInt(9 << 24)
                        .putInt(14 << 16 | 8));
        for (CaptureReader.Captured captured : frames(capture)) {
            byte[] frame = Ethernet.encode(captured.frame());
            block(
                    out,
                    6,
                    ByteBuffer.allocate(20 + (frame.length + 3 & ~3))
                            .putInt(0)
                            .putLong(captured.nanos())
                            .putInt(frame.length)
                            .putInt(frame.length)
                            .put(frame));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void block(ByteBuffer out, int type, ByteBuffer body) {
        int length = body.capacity() + 3 * Integer.BYTES;
        out.putInt(type).putInt(length).put(body.array()).putInt(length);
    }
}
