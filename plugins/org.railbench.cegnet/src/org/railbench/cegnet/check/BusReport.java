package org.railbench.cegnet.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Message;
import org.railbench.model.diagnostics.Wording;

/** A consist's bus load and worst-case latencies, in words. */
public final class BusReport {
    private BusReport() {}

    /** A line about the consist, then an indented one for each message. */
    public static List<String> of(Consist consist) {
        BusAnalysis bus = BusAnalysis.of(consist);
        List<String> lines = new ArrayList<>();
        lines.add("%s at %d Mbit/s, bus load %s"
                .formatted(Wording.count(consist.cars().size(), "car"), consist.megabits(), percent(bus.load())));
        for (Message message : consist.map().messages()) {
            lines.add("    %s: %s priority, every %d ms, load %s, latency at most %s"
                    .formatted(
                            message.name(),
                            message.priority().word(),
                            message.periodMillis(),
                            percent(bus.load(message)),
                            millis(bus.worstLatencyMicros(message))));
        }
        return lines;
    }

    public static String percent(double share) {
        return roundedUp(100 * share) + " %";
    }

    public static String millis(double micros) {
        return roundedUp(micros / 1000) + " ms";
    }

    /** Upwards, so that a bound stays one. */
    public static BigDecimal roundedUp(double figure) {
        return new BigDecimal(figure, MathContext.DECIMAL32).setScale(2, RoundingMode.CEILING);
    }
}
