package org.railbench.radio.table;

/** The sub-tone, which every mobile sends and every base station requires. */
public final class Ctcss {
    public static final double HERTZ = 250.3;

    private Ctcss() {}
}
