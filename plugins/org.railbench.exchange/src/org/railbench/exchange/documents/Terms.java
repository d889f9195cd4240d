package org.railbench.exchange.documents;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Timers;
import org.railbench.model.diagnostics.Wording;

/** A station's values in the language's words, for documents and comparisons alike. What is not stated is empty. */
public final class Terms {
    private Terms() {}

    public static String speed(OptionalInt kmh) {
        return kmh.isPresent() ? kmh.getAsInt() + " km/h" : "";
    }

    public static String length(OptionalInt metres) {
        return metres.isPresent() ? metres.getAsInt() + " m" : "";
    }

    public static String time(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString() + " s";
    }

    /** Names no port of a track or derailer: which is a and which b follows from the order of the text. */
    public static String end(ElementEnd end) {
        String element = Wording.word(end.kind()) + " " + end.element();
        return switch (end.port()) {
            case A, B -> element;
            default -> element + "." + Wording.word(end.port());
        };
    }

    /** For each end, the one that it is joined to. */
    public static Map<ElementEnd, ElementEnd> joins(Infrastructure layout) {
        Map<ElementEnd, ElementEnd> joined = new HashMap<>();
        for (Link link : layout.links()) {
            joined.put(link.first(), link.second());
            joined.put(link.second(), link.first());
        }
        return joined;
    }

    public static String place(Signal signal, Map<ElementEnd, ElementEnd> joins) {
        return "from " + end(signal.at()) + " to " + end(joins.get(signal.at()));
    }

    public static List<String> lamps(Signal signal) {
        return signal.lamps().stream().sorted().map(Wording::word).toList();
    }

    public static String pins(Register register) {
        return Wording.commas(register.pins().stream()
                .sorted(Comparator.comparing(Pin::role))
                .map(pin -> "%s %s (%s)".formatted(Wording.word(pin.role()), pin.header(), pin.chipPin()))
                .toList());
    }

    public static Map<String, String> timers(Timers timers) {
        Map<String, String> named = new LinkedHashMap<>();
        named.put("throw", time(timers.pointThrow()));
        named.put("closing", time(timers.crossingClosing()));
        named.put("cancel", time(timers.cancelFree()));
        named.put("cancel_train", time(timers.cancelTrain()));
        named.put("cancel_shunt", time(timers.cancelShunt()));
        named.put("emergency", time(timers.emergencyRelease()));
        named.put("overlap", time(timers.overlapRelease()));
        named.put("reaction", time(timers.reaction()));
        return named;
    }

    public static Map<String, String> bus(Bus bus) {
        Map<String, String> named = new LinkedHashMap<>();
        named.put("port", bus.port().orElse(""));
        named.put("baud", String.valueOf(bus.baud()));
        named.put("framing", bus.framing());
        named.put("timeout", time(bus.timeout()));
        named.put("retries", String.valueOf(bus.retries()));
        named.put("capacity", String.valueOf(bus.capacity()));
        named.put("watchdog", time(bus.watchdog()));
        return named;
    }
}
