package org.railbench.radio.protocol;

import java.math.BigDecimal;
import java.time.Duration;
import org.railbench.model.reading.Values;

/** The protocol's lengths, in slots. */
public final class Slots {
    public static final int PREAMBLE = 3;
    public static final int FRAME = 7;
    public static final int ACKNOWLEDGEMENT = 2;
    /** The unit of back-off. */
    public static final int FRAME_TIME = FRAME + ACKNOWLEDGEMENT;

    private Slots() {}

    /** To the microsecond, without needless zeros. */
    public static String milliseconds(Duration time) {
        return Values.text(BigDecimal.valueOf(time.toNanos() / 1000, 3));
    }
}
