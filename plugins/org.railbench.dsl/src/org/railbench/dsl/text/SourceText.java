package org.railbench.dsl.text;

import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.railbench.model.diagnostics.Location;

/** A named text that can turn an offset into a line and a column. */
public final class SourceText {
    private final String name;
    private final String text;
    private int[] lineStarts;

    public SourceText(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The stretch is cut off at the end of its first line. */
    public Location locate(int offset, int length) {
        int line = lineOf(offset);
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        return new Location(
                name, line, offset - start + 1, Math.min(length, end - offset), CharBuffer.wrap(text, start, end));
    }

    /** Both count from 1. A place beyond the end of its line, or of the text, becomes that end. */
    public int offsetOf(int line, int column) {
        if (line > lineOf(text.length())) {
            return text.length();
        }
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        return start + Math.min(column - 1, end - start);
    }

    public int lineOf(int offset) {
        if (lineStarts == null) {
            lineStarts = IntStream.iterate(0, start -> start >= 0, this::nextLineStart)
                    .toArray();
        }
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Negative after the last line. */
    private int nextLineStart(int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? end : end + 1;
    }
}
