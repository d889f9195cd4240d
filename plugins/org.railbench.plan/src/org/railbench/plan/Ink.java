package org.railbench.plan;

/** What a shape shows, with the colour and the line width that a plan on white paper gives it. */
public enum Ink {
    RAIL(0x263238, 0.24),
    /** Joints, masts, buffer stops and the like. */
    MARK(0x263238, 0.12),
    /** The line from a signal that was moved to the joint at which it stands. */
    LEADER(0x90A4AE, 0.06),
    ROAD(0x8D6E63, 0.12),
    OPEN_END(0xE65100, 0.12),
    NAME(0x102027, 0),
    SECTION_NAME(0x546E9A, 0),
    MAIN_SIGNAL(0xD32F2F, 0),
    DISTANT_SIGNAL(0xF9A825, 0),
    SHUNT_SIGNAL(0x1565C0, 0);

    private final int rgb;
    private final double width;

    Ink(int rgb, double width) {
        this.rgb = rgb;
        this.width = width;
    }

    /** As 0xRRGGBB. */
    public int rgb() {
        return rgb;
    }

    /** In grid units. */
    public double width() {
        return width;
    }
}
