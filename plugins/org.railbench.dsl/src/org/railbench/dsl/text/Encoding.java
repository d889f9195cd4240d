package org.railbench.dsl.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How a file's characters are stored. */
public record Encoding(Charset charset, boolean hasMark) {
    static final Charset WINDOWS_1250 = Charset.forName("windows-1250");

    private static final String MARK = "\uFEFF";
    private static final List<Charset> MARKED = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    private static final String CZECH_LETTERS = "áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ";
    private static final int SAMPLE_BYTES = 512;

    public static Encoding detect(byte[] content) {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (content.length >= mark.length && Arrays.equals(content, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, true);
            }
        }
        if (isMostlyZeroAt(1, content) != isMostlyZeroAt(0, content)) {
            return new Encoding(
                    isMostlyZeroAt(1, content) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
        }
        return new Encoding(isWindows1250(content) ? WINDOWS_1250 : UTF_8, false);
    }

    private static boolean isMostlyZeroAt(int parity, byte[] content) {
        int pairs = Math.min(content.length, SAMPLE_BYTES) / 2;
        return IntStream.range(0, pairs)
                                .filter(pair -> content[2 * pair + parity] == 0)
                                .count()
                        * 2
                > pairs;
    }

    private static boolean isWindows1250(byte[] content) {
        String asUtf8 = new String(content, UTF_8);
        if (asUtf8.length() == content.length && asUtf8.indexOf('\uFFFD') < 0) {
            return false;
        }
        // Some Czech words in Windows-1250, such as VÝŠKA, happen to be valid UTF-8 too.
        if (new String(content, WINDOWS_1250)
                .chars()
                .allMatch(c -> c <= Byte.MAX_VALUE || CZECH_LETTERS.indexOf(c) >= 0)) {
            return true;
        }
        // A Czech letter in UTF-8 beside bytes that are not means a damaged file, which decoding then reports.
        return asUtf8.indexOf('\uFFFD') >= 0 && asUtf8.chars().noneMatch(c -> CZECH_LETTERS.indexOf(c) >= 0);
    }

    /** Decodes as far as the bytes are valid, and tells whether that was all of them. */
    boolean decode(byte[] content, StringBuilder text) {
        int markLength = hasMark ? MARK.getBytes(charset).length : 0;
        CharBuffer characters = CharBuffer.allocate(content.length);
        CoderResult result = charset.newDecoder()
                .decode(ByteBuffer.wrap(content, markLength, content.length - markLength), characters, true);
        text.append(characters.flip());
        return !result.isError();
    }

    byte[] encode(String text) throws CharacterCodingException {
        ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(hasMark ? MARK + text : text));
        byte[] content = new byte[encoded.remaining()];
        encoded.get(content);
        return content;
    }
}
