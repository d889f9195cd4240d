package org.railbench.ui.monitor.drawing;

import org.eclipse.swt.graphics.Color;

/** The colours of the panel. */
public enum Hue {
    GROUND(0x000000),
    GREY(0xA0A0A0),
    RED(0xFF3B30),
    GREEN(0x22E04A),
    WHITE(0xFFFFFF),
    YELLOW(0xFFE000),
    VIOLET(0xD264FF),
    BLUE(0x4D94FF),
    /** Names, joints and roads, which have no state. */
    LABEL(0xC8CDD2),
    FAINT(0x8492A0),
    /** What the operator has picked, and may pick next. */
    CHOICE(0x30E0E8);

    private final int rgb;

    Hue(int rgb) {
        this.rgb = rgb;
    }

    public Color colour() {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
