package org.railbench.commissioning;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.TrackElement;

/**
 * Drives one output at a time past the interlocking, which takes no commands meanwhile. Each call ends with nothing if
 * it was done, or else with a sentence that says why not.
 */
public final class DirectOutputs {
    private final Engine engine;

    DirectOutputs(Engine engine) {
        this.engine = engine;
    }

    /** The station must be at rest: no route set or queued, no calling-on, no point moving. */
    public CompletableFuture<Optional<String>> take() {
        return engine.direct("begun", OutputDrive::take);
    }

    /** Puts the output before it to rest. A point is thrown, and a level crossing opened, only over free sections. */
    public CompletableFuture<Optional<String>> drive(Output output) {
        return engine.direct(describe(output), drive -> drive.drive(output));
    }

    /** A signal goes to stop, a level crossing closes, a request for consent is withdrawn. A point stays as it lies. */
    public CompletableFuture<Optional<String>> rest() {
        return engine.direct("", OutputDrive::rest);
    }

    /** Puts the last output to rest, and hands the station back to the interlocking. */
    public CompletableFuture<Optional<String>> release() {
        return engine.direct("ended", OutputDrive::release);
    }

    /** The sections that must be free for an output to be driven. */
    public static List<String> sectionsUnder(Infrastructure infrastructure, Output output) {
        if (output instanceof Output.Point point) {
            return infrastructure.elements().stream()
                    .filter(element -> element.drive() != TrackElement.Drive.NONE
                            && element.name().equals(point.name()))
                    .flatMap(element -> element.section().stream())
                    .toList();
        }
        return infrastructure.levelCrossings().stream()
                .filter(crossing -> output.equals(new Output.Crossing(crossing.name(), false)))
                .flatMap(crossing -> crossing.sections().stream())
                .toList();
    }

    private static String describe(Output output) {
        if (output instanceof Output.Signal signal) {
            return "signal " + signal.name() + ": " + signal.aspect();
        } else if (output instanceof Output.Point point) {
            return "point " + point.name() + ": " + point.position();
        } else if (output instanceof Output.Crossing crossing) {
            return "level crossing " + crossing.name() + (crossing.closed() ? ": closed" : ": open");
        }
        Output.Consent consent = (Output.Consent) output;
        return "consent " + consent.line() + (consent.requested() ? ": requested" : ": not requested");
    }
}
