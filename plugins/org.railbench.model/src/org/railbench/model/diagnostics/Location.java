package org.railbench.model.diagnostics;

/**
 * A stretch of one line. Lines and columns count from 1, columns in UTF-16 units.
 *
 * @param sourceLine the text of that line; empty if the file could not be read as text
 */
public record Location(String file, int line, int column, int length, CharSequence sourceLine) {
    public static Location startOf(String file) {
        return new Location(file, 1, 1, 0, "");
    }
}
