package org.railbench.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.cegnet.status.Happening;
import picocli.CommandLine.Option;

/** What the cegnet commands share: how times are written, and the choice of output. */
final class CegnetOptions {
    private static final Pattern TIME = Pattern.compile("(\\d{1,7}(?:\\.\\d{1,9})?)(s|ms)?");
    /** A capture of a fault may repeat it without end. */
    private static final int MOST_EVENTS = 10_000;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default) or json.")
    private TextOrJson format;

    private final List<Happening> events = new ArrayList<>();

    /** Reads a time such as 1.5, 1.5s or 200ms. */
    static long nanos(String time, String option) throws Refusal {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw new Refusal(Status.WRONG_USAGE, option + ": '" + time + "' is not a time such as 1.5 or 200ms.");
        }
        return new BigDecimal(parts.group(1))
                .movePointRight("ms".equals(parts.group(2)) ? 6 : 9)
                .longValue();
    }

    boolean isJson() {
        return format == TextOrJson.JSON;
    }

    /** Text tells each event as it happens, beside the result; JSON keeps them for the result. */
    Consumer<Happening> log(Terminal terminal) {
        return happening -> {
            if (!isJson()) {
                terminal.note(happening.toString());
            } else if (events.size() < MOST_EVENTS) {
                events.add(happening);
            }
        };
    }

    List<Happening> events() {
        return events;
    }
}
