package org.railbench.interlocking;

import java.util.List;

/** What a signal shows. */
public enum Aspect {
    STOP("stop", Lamp.RED),
    CLEAR("clear", Lamp.GREEN),
    FORTY_AND_CLEAR("40 and clear", Lamp.GREEN, Lamp.YELLOW2),
    FORTY_AND_EXPECT_FORTY("40 and expect 40", Lamp.YELLOW, Lamp.YELLOW2),
    EXPECT_FORTY("expect 40", Lamp.YELLOW),
    CAUTION("caution", Lamp.YELLOW),
    FORTY_AND_CAUTION("40 and caution", Lamp.YELLOW, Lamp.YELLOW2),
    CALLING_ON("calling-on", Lamp.RED, Lamp.WHITE),
    SHUNTING_ALLOWED("shunting allowed", Lamp.WHITE),
    /** A shunt signal without a blue lamp shows it in red. */
    SHUNTING_FORBIDDEN("shunting forbidden", Lamp.BLUE);

    /** The one speed limit that the aspects can show. */
    public static final int LIMITED_KMH = 40;

    private final String words;
    private final List<Lamp> lamps;

    Aspect(String words, Lamp... lamps) {
        this.words = words;
        this.lamps = List.of(lamps);
    }

    /**
     * The aspect of a train route.
     *
     * @param limited whether the route is slower than the line
     * @param next what the next signal shows; clear for the open line, stop for a buffer
     */
    public static Aspect proceed(boolean limited, Aspect next) {
        if (!next.admitsTrain()) {
            return limited ? FORTY_AND_CAUTION : CAUTION;
        }
        if (next.limitsSpeed()) {
            return limited ? FORTY_AND_EXPECT_FORTY : EXPECT_FORTY;
        }
        return limited ? FORTY_AND_CLEAR : CLEAR;
    }

    /** The lamps that are lit, steady or flashing. */
    public List<Lamp> lamps() {
        return lamps;
    }

    /** Whether this is the proceed aspect of a train route. */
    public boolean admitsTrain() {
        return lamps.contains(Lamp.GREEN) || lamps.contains(Lamp.YELLOW);
    }

    public boolean limitsSpeed() {
        return lamps.contains(Lamp.YELLOW2);
    }

    @Override
    public String toString() {
        return words;
    }
}
