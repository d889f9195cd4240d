package org.railbench.exchange.layouts.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.dsl.text.Encoding;
import org.railbench.dsl.text.TextFile;
import org.railbench.exchange.layouts.source.SourceException;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;

/** Turns a file's bytes into text. */
public final class SourceFile {
    private static final int MOST_MEBIBYTES = 64;
    private static final int SAMPLE_BYTES = 4_096;
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml[^>]{1,200}?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private SourceFile() {}

    public static boolean beginsAsMarkup(Path file) throws IOException {
        byte[] sample = firstBytes(file, SAMPLE_BYTES);
        return isMarkup(new String(sample, Encoding.detect(sample).charset()).replace("\uFEFF", ""));
    }

    public static String read(Path file, Survey survey) throws IOException {
        byte[] content = firstBytes(file, (MOST_MEBIBYTES << 20) + 1);
        if (content.length > MOST_MEBIBYTES << 20) {
            throw new SourceException(1, "The file is larger than the limit of " + MOST_MEBIBYTES + " MiB.");
        }
        if (!beginsAsMarkup(file)) {
            throw new SourceException(1, "This is neither railML nor RailJSON, which begin with < and {.");
        }
        Charset charset = charsetOf(content, survey);
        CharBuffer characters = CharBuffer.allocate(content.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(content), characters, true);
        String text = TextFile.withLineFeeds(characters.flip().toString()).replaceFirst("^\uFEFF+", "");
        if (result.isError()) {
            throw new SourceException(
                    lineAt(text, text.length()),
                    "The file reads as %s up to here, but not beyond. Save it as UTF-8.".formatted(charset));
        }
        return text;
    }

    static int lineAt(String text, int offset) {
        return 1
                + (int) text.chars()
                        .limit(offset)
                        .filter(letter -> letter == '\n')
                        .count();
    }

    private static boolean isMarkup(String text) {
        return text.stripLeading().startsWith("<") || text.stripLeading().startsWith("{");
    }

    private static byte[] firstBytes(Path file, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }

    /** The bytes outrank a declaration of Unicode, which editors leave as it is when they save in another form. */
    private static Charset charsetOf(byte[] content, Survey survey) {
        Matcher declared = DECLARED.matcher(
                new String(content, 0, Math.min(SAMPLE_BYTES, content.length), StandardCharsets.ISO_8859_1));
        String name = declared.lookingAt() ? declared.group(1) : "";
        if (!name.isEmpty() && !name.toUpperCase(Locale.ROOT).startsWith("UTF")) {
            if (!Charset.isSupported(name)) {
                throw new SourceException(1, "The encoding " + name + " is not known. Save the file as UTF-8.");
            }
            return Charset.forName(name);
        }
        Charset detected = Encoding.detect(content).charset();
        if (!detected.name().contains("UTF")) {
            survey.note(Topic.CODE_PAGE);
        }
        return detected;
    }
}
