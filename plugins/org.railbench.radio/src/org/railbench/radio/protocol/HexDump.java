package org.railbench.radio.protocol;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads bytes as people and tools write them: FF 5A, 0xFF, 1FF with the ninth bit, xxd, hexdump -C and od. */
public final class HexDump {
    private static final Pattern LINE = Pattern.compile("[^\\n]+");
    private static final Pattern COMMENT = Pattern.compile("#|//|\\||>");
    private static final Pattern TIME = Pattern.compile("\\s*\\[[^\\]]*\\]");
    private static final Pattern FIRST_OFFSET = Pattern.compile("\\s*0{6,8}\\s");
    private static final Pattern OFFSET = Pattern.compile("\\s*\\p{XDigit}{6,8}(?=\\s|$)");
    private static final Pattern LABEL = Pattern.compile("\\s*\\p{XDigit}{4,8}: ");
    private static final Pattern WORD = Pattern.compile("\\\\?[^\\s\\h,;:\"{}\\\\-]+");
    private static final Pattern NUMBER = Pattern.compile("(?i)(0x|\\\\x|\\$)?(\\p{XDigit}+)h?");
    private static final Pattern NINTH_LAST = Pattern.compile("^(\\p{XDigit}{2})/([01])$");
    private static final int HEX = 16;
    private static final int LONGEST_QUOTE = 20;

    private final String text;
    private final List<Symbol> symbols = new ArrayList<>();
    private boolean hasOffsets;

    private HexDump(String text) {
        this.text = text;
    }

    /**
     * @param text with LF line ends
     * @throws ParseException with a sentence for the user, and the offset of what is wrong
     */
    public static List<Symbol> parse(String text) throws ParseException {
        HexDump dump = new HexDump(text);
        for (Matcher line = LINE.matcher(text); line.find(); ) {
            dump.readLine(line.start(), line.end());
        }
        return dump.symbols;
    }

    private void readLine(int lineStart, int lineEnd) throws ParseException {
        Matcher comment = COMMENT.matcher(text).region(lineStart, lineEnd);
        int end = comment.find() ? comment.start() : lineEnd;
        int start = after(TIME, lineStart, end);
        hasOffsets |= symbols.isEmpty() && after(FIRST_OFFSET, start, end) > start;
        int afterLabel = after(LABEL, start, end);
        if (afterLabel > start) {
            end = beforeCharacters(afterLabel, end, lineEnd);
        }
        start = hasOffsets ? after(OFFSET, start, end) : afterLabel;
        for (Matcher word = WORD.matcher(text).region(start, end); word.find(); ) {
            readWord(word.group(), word.start());
        }
    }

    /** After two spaces, xxd repeats the bytes as one character each. Other dumps only group their bytes so. */
    private int beforeCharacters(int start, int end, int lineEnd) {
        int gap = text.substring(start, end).indexOf("  ");
        if (gap < 0) {
            return end;
        }
        int bytes = text.substring(start, start + gap).replace(" ", "").length() / 2;
        return text.substring(start + gap, lineEnd).strip().length() <= bytes ? start + gap : end;
    }

    private int after(Pattern pattern, int start, int end) {
        Matcher matcher = pattern.matcher(text).region(start, end);
        return matcher.lookingAt() ? matcher.end() : start;
    }

    private void readWord(String word, int offset) throws ParseException {
        if (word.equals("*")) {
            throw new ParseException("The dump leaves out repeated lines here. Make it again with -v.", offset);
        }
        // As radio simulate shows a byte: 5A/1.
        Matcher number = NUMBER.matcher(NINTH_LAST.matcher(word).replaceFirst("$2$1"));
        if (!number.matches()) {
            throw notAByte(word, offset);
        }
        String digits = number.group(2);
        if (hasOffsets && digits.length() != 2) {
            throw new ParseException(
                    "This dump shows words, whose byte order is unknown. Make it with hexdump -C or xxd.", offset);
        }
        if (digits.length() % 2 == 0) {
            for (byte value : HexFormat.of().parseHex(digits)) {
                symbols.add(Symbol.plain(value));
            }
        } else if (digits.length() == 1 && number.group(1) != null) {
            symbols.add(Symbol.plain(Integer.parseInt(digits, HEX)));
        } else if (digits.length() == 3 && digits.charAt(0) <= '1') {
            int value = Integer.parseInt(digits.substring(1), HEX);
            symbols.add(digits.charAt(0) == '1' ? Symbol.marked(value) : Symbol.data(value));
        } else {
            throw notAByte(word, offset);
        }
    }

    private static ParseException notAByte(String word, int offset) {
        String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
        return new ParseException(
                "\"" + shown.replaceAll("\\p{Cc}", "?")
                        + "\" is not a byte. Write two hex digits, such as 5A, or three with the ninth bit first, such as 15A. A comment starts with #.",
                offset);
    }
}
