package org.railbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.railbench.cegnet.status.Happening;
import picocli.CommandLine.Mixin;

/** The choice of output of a cegnet command, and the events that wait for it. */
final class CegnetOutput {
    /** A capture of a fault may repeat it without end. */
    private static final int MOST_EVENTS = 10_000;

    @Mixin
    private FormatOption format;

    private final List<Happening> events = new ArrayList<>();

    boolean isJson() {
        return format.isJson();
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
