package org.railbench.signing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Reads a ZIP file's central directory, and accepts only a file that the listed entries fill from end to end.
 *
 * <p>{@code java -cp} follows the directory, while {@code JarInputStream} walks the local headers. With no byte left
 * between the entries, neither can find an entry that the other does not.
 */
final class ZipDirectory {
    static final int MAX_ENTRIES = 10_000;

    private static final int LOCAL_MAGIC = 0x04034b50;
    private static final int DESCRIPTOR_MAGIC = 0x08074b50;
    private static final int CENTRAL_MAGIC = 0x02014b50;
    private static final int ZIP64_LOCATOR_MAGIC = 0x07064b50;
    private static final int END_MAGIC = 0x06054b50;
    private static final int LOCAL_LENGTH = 30;
    private static final int CENTRAL_LENGTH = 46;
    private static final int ZIP64_LOCATOR_LENGTH = 20;
    private static final int END_LENGTH = 22;
    private static final int DESCRIPTOR_FLAG = 8;

    /** What the directory says of one entry; {@code start} is the offset of its local header. */
    record Listing(String name, int method, long crc, long packedSize, long size, int start) {}

    private final Path jar;
    private final ByteBuffer bytes;

    private ZipDirectory(Path jar, byte[] content) {
        this.jar = jar;
        this.bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The entries in the order in which they lie in the file. */
    static List<Listing> read(Path jar, byte[] content) throws SigningException {
        try {
            ZipDirectory directory = new ZipDirectory(jar, content);
            return directory.readListings(directory.findEnd());
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw Wording.damaged(jar, "its table of contents points outside the file");
        }
    }

    private int findEnd() throws SigningException {
        if (bytes.limit() < Integer.BYTES || bytes.getInt(0) != LOCAL_MAGIC) {
            throw new SigningException(
                    "The file " + jar + " is not a JAR. Name the library that the station's build wrote.");
        }
        int end = bytes.limit() - END_LENGTH;
        if (end < ZIP64_LOCATOR_LENGTH || bytes.getInt(end) != END_MAGIC || unsigned16(end + 20) != 0) {
            throw Wording.damaged(jar, "it is truncated, or has extra bytes at its end");
        }
        if (unsigned16(end + 10) > MAX_ENTRIES) {
            throw Wording.tooLarge(jar, MAX_ENTRIES + " entries");
        }
        // A ZIP64 locator would send the JDK to a second directory.
        if (bytes.getInt(end - ZIP64_LOCATOR_LENGTH) == ZIP64_LOCATOR_MAGIC) {
            throw Wording.damaged(jar, "it is in the ZIP64 format, which no library uses");
        }
        return end;
    }

    private List<Listing> readListings(int end) throws SigningException {
        int directoryStart = bytes.getInt(end + 16);
        List<Listing> listings = new ArrayList<>();
        int header = directoryStart;
        for (int remaining = unsigned16(end + 10); remaining > 0; remaining--) {
            checkLayout(bytes.getInt(header) == CENTRAL_MAGIC);
            listings.add(readListing(header));
            header += CENTRAL_LENGTH + unsigned16(header + 28) + unsigned16(header + 30) + unsigned16(header + 32);
        }
        checkLayout(header == end && bytes.getInt(end + 12) == end - directoryStart);

        listings.sort(Comparator.comparingInt(Listing::start));
        int position = 0;
        for (Listing listing : listings) {
            checkLayout(listing.start() == position);
            position = endOf(listing);
        }
        checkLayout(position == directoryStart);
        return listings;
    }

    private Listing readListing(int header) throws SigningException {
        ByteBuffer name = bytes.slice(header + CENTRAL_LENGTH, unsigned16(header + 28));
        try {
            return new Listing(
                    StandardCharsets.UTF_8.newDecoder().decode(name).toString(),
                    unsigned16(header + 10),
                    unsigned32(header + 16),
                    unsigned32(header + 20),
                    unsigned32(header + 24),
                    bytes.getInt(header + 42));
        } catch (CharacterCodingException e) {
            throw Wording.damaged(jar, "the name of an entry is not UTF-8");
        }
    }

    private int endOf(Listing listing) {
        int start = listing.start();
        int dataStart = start + LOCAL_LENGTH + unsigned16(start + 26) + unsigned16(start + 28);
        int dataEnd = Math.toIntExact(dataStart + listing.packedSize());
        if ((unsigned16(start + 6) & DESCRIPTOR_FLAG) == 0) {
            return dataEnd;
        }
        // The descriptor is the CRC and two sizes, after a magic number that is optional.
        return dataEnd + (bytes.getInt(dataEnd) == DESCRIPTOR_MAGIC ? 4 : 3) * Integer.BYTES;
    }

    private void checkLayout(boolean holds) throws SigningException {
        if (!holds) {
            throw Wording.damaged(jar, "its table of contents does not match its entries");
        }
    }

    private int unsigned16(int offset) {
        return Short.toUnsignedInt(bytes.getShort(offset));
    }

    private long unsigned32(int offset) {
        return Integer.toUnsignedLong(bytes.getInt(offset));
    }
}
