package org.railbench.exchange.layouts.source;

import java.util.regex.Pattern;

/**
 * What the source calls a thing.
 *
 * @param name the engineers' name; empty if it has none
 * @param line where the source states it
 */
public record Label(String id, String name, int line) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]+");

    /** The text on one line, without characters that a reader would not see. */
    public static String printable(String text) {
        return INVISIBLE.matcher(text).replaceAll(" ");
    }

    public boolean isNamed() {
        return !name.isBlank();
    }

    /** The name, or the id for want of one. */
    public String best() {
        return isNamed() ? name : id;
    }

    @Override
    public String toString() {
        return isNamed() && !name.equals(id) ? name + " (" + id + ")" : id;
    }
}
