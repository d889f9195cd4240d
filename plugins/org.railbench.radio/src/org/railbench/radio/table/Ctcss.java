package org.railbench.radio.table;

/** What a radio does with the sub-tone. */
public record Ctcss(boolean sends, boolean requires) {
    public static final double HERTZ = 250.3;
    public static final Ctcss MOBILE = new Ctcss(true, false);
    public static final Ctcss BASE = new Ctcss(false, true);
}
