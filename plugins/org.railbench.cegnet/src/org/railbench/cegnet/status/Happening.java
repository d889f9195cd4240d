package org.railbench.cegnet.status;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** A line in a log: what happened, when, and to whom. */
public record Happening(long nanos, String subject, String text) {
    public static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).setScale(3, RoundingMode.DOWN).toPlainString();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%8s s  %s: %s", seconds(nanos), subject, text);
    }
}
