package org.railbench.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.TrackElement;
import org.railbench.model.diagnostics.Wording;
import org.railbench.simulator.scenario.Observable;

/** A running station in a terminal: its events as they come, and its state on request. */
public final class StationText {
    private StationText() {}

    public static void writeEvents(Step step, PrintWriter out) {
        step.events().forEach(event -> out.println(timed(step.time(), event.toString())));
    }

    /** After the seconds since the start. */
    public static String timed(Duration time, String text) {
        return "%9.1f  %s".formatted(time.toMillis() / 1e3, text);
    }

    public static String untimed(String text) {
        return "%9s  %s".formatted("", text);
    }

    public static void writeQueue(Interlocking interlocking, PrintWriter out) {
        for (String id : interlocking.queue()) {
            out.println(untimed(
                    "route " + id + " waits: " + interlocking.whyWaiting(id).orElse("it is about to be set")));
        }
        if (interlocking.queue().isEmpty()) {
            out.println(untimed("The queue is empty."));
        }
    }

    public static void writeState(Interlocking interlocking, PrintWriter out) {
        Infrastructure infrastructure = interlocking.station().infrastructure();
        BiConsumer<Observable, String> write = (observable, name) -> out.println(untimed("%s %s: %s"
                .formatted(
                        Wording.word(observable),
                        name,
                        Wording.commas(observable.statesOf(name, interlocking, Optional.empty())))));
        for (String section : infrastructure.sections()) {
            write.accept(Observable.SECTION, section);
            interlocking.section(section).trainNumber().ifPresent(number -> write.accept(Observable.NUMBER, section));
        }
        for (TrackElement element : infrastructure.elements()) {
            if (element.drive() != TrackElement.Drive.NONE || element.kind() == ElementKind.LINE) {
                write.accept(
                        element.kind() == ElementKind.LINE ? Observable.CONSENT : Observable.POINT, element.name());
            }
        }
        infrastructure.signals().forEach(signal -> write.accept(Observable.SIGNAL, signal.name()));
        infrastructure.levelCrossings().forEach(crossing -> write.accept(Observable.LEVEL_CROSSING, crossing.name()));
        interlocking.setRoutes().forEach(route -> write.accept(Observable.ROUTE, route));
        writeQueue(interlocking, out);
    }
}
