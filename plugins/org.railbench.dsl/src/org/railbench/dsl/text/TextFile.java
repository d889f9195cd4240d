package org.railbench.dsl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.railbench.dsl.TextCheck;
import org.railbench.model.diagnostics.Location;
import org.railbench.signing.internal.AtomicFiles;

/** A file's text with LF line ends, which remembers how it was saved so that it can be saved the same way. */
public final class TextFile {
    private static final int MOST_MEBIBYTES = 8;
    public static final int MOST_BYTES = MOST_MEBIBYTES << 20;

    private final Path path;
    private final Encoding encoding;
    private final String lineEnd;
    private final SourceText source;

    private TextFile(Path path, Encoding encoding, String raw) {
        this.path = path;
        this.encoding = encoding;
        int firstReturn = raw.indexOf('\r');
        int firstFeed = raw.indexOf('\n');
        if (firstReturn < 0 || firstFeed >= 0 && firstFeed < firstReturn) {
            lineEnd = "\n";
        } else {
            lineEnd = firstFeed == firstReturn + 1 ? "\r\n" : "\r";
        }
        source = new SourceText(path.toString(), withLineFeeds(raw));
    }

    public static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Refuses an editor's text for what would make {@link #read} refuse it once it is saved. */
    public static void requireText(SourceText source) throws UnreadableTextException {
        requireSize(source.name(), source.text().length());
        String text = source.text();
        for (int offset = 0; offset < text.length(); offset++) {
            char character = text.charAt(offset);
            // From tab to carriage return they are white space.
            if (character < ' ' && (character < '\t' || character > '\r')) {
                Location place = source.locate(offset, 1);
                throw new UnreadableTextException(
                        TextCheck.NOT_TEXT,
                        new Location(place.file(), place.line(), place.column(), 0, ""),
                        text.startsWith("PK\3\4")
                                ? "This is not a text file but an archive, such as a library. Give the text that it was made from."
                                : "This is not a text file: it holds the control character U+%04X."
                                        .formatted((int) character));
            }
        }
    }

    private static void requireSize(String name, int size) throws UnreadableTextException {
        if (size > MOST_BYTES) {
            throw new UnreadableTextException(
                    TextCheck.FILE_TOO_LARGE,
                    Location.startOf(name),
                    "The file is larger than the limit of " + MOST_MEBIBYTES + " MiB.");
        }
    }

    public static TextFile read(Path path) throws IOException, UnreadableTextException {
        byte[] content;
        try (InputStream in = Files.newInputStream(path)) {
            content = in.readNBytes(MOST_BYTES + 1);
        }
        requireSize(path.toString(), content.length);
        Encoding encoding = Encoding.detect(content);
        StringBuilder raw = new StringBuilder();
        boolean whole = encoding.decode(content, raw);
        TextFile file = new TextFile(path, encoding, raw.toString());
        requireText(file.source);
        if (!whole) {
            throw new UnreadableTextException(
                    TextCheck.ENCODING,
                    file.source.locate(file.source.text().length(), 0),
                    "The file reads as %s up to here, but not beyond. It is cut short, mixes encodings or is not text. Save it as UTF-8."
                            .formatted(encoding.charset()));
        }
        return file;
    }

    public SourceText source() {
        return source;
    }

    public String lineEnd() {
        return lineEnd;
    }

    /** Whether the encoding is a guess: nothing marks a code page, and Windows-1250 is the one that is assumed. */
    public boolean isCodePage() {
        return encoding.charset().equals(Encoding.WINDOWS_1250);
    }

    /** Replaces the file's content in one step, in its own encoding and line ends. */
    public void rewrite(String text) throws IOException {
        AtomicFiles.write(path, encoding.encode(text.replace("\n", lineEnd)));
    }
}
