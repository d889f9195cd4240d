package org.railbench.commissioning;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.SectionState;
import org.railbench.interlocking.StationRunner;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.TrackElement;

/** Sends a wiring test's outputs, on the connection's thread, and keeps them apart from the interlocking's. */
final class OutputDrive {
    private final StationRunner runner;
    private final Interlocking interlocking;
    private final Infrastructure infrastructure;
    private final Optional<ModbusLink> link;

    /** By the output that puts it to rest, what the interlocking last told a level crossing or a consent request. */
    private final Map<Output, Output> wanted = new HashMap<>();

    private final Set<Output> touched = new HashSet<>();
    private Optional<Output> driven = Optional.empty();
    private boolean taken;
    private Duration movingUntil = Duration.ZERO;

    OutputDrive(Driver.Running running) {
        runner = running.runner();
        interlocking = runner.interlocking();
        infrastructure = interlocking.station().infrastructure();
        link = running.link();
        runner.subscribe(step -> step.outputs().stream()
                .filter(output -> !(output instanceof Output.Signal))
                .forEach(output -> restOf(output).ifPresent(rest -> wanted.put(rest, output))));
    }

    /** The interlocking has not seen the test's throws, and would trust a point that is still moving. */
    Optional<String> againstCommands() {
        if (taken) {
            return Optional.of("Refused: a wiring test has the outputs.");
        }
        return runner.now().compareTo(movingUntil) < 0
                ? Optional.of("Refused: a point that the wiring test has thrown may still be moving.")
                : Optional.empty();
    }

    Optional<String> whyNotAtRest() {
        return interlocking.setRoutes().stream()
                .findFirst()
                .map(id -> "route " + id + " is set")
                .or(() -> interlocking.queue().stream().findFirst().map(id -> "route " + id + " is in the queue"))
                .or(() -> infrastructure.signals().stream()
                        .filter(signal -> interlocking.aspect(signal.name())
                                != signal.type().restingAspect())
                        .findFirst()
                        .map(signal -> "signal " + signal.name() + " shows " + interlocking.aspect(signal.name())));
    }

    Optional<Output.Signal> drivenSignal() {
        return driven.filter(Output.Signal.class::isInstance).map(Output.Signal.class::cast);
    }

    Optional<String> take() {
        if (link.isEmpty() || taken) {
            return Optional.of(taken ? "A wiring test is running already." : "The station has no modules.");
        }
        Optional<String> obstacle = whyNotAtRest()
                .or(() -> infrastructure.elements().stream()
                        .filter(element -> element.drive() == TrackElement.Drive.POWERED
                                && interlocking.point(element.name()).moving())
                        .findFirst()
                        .map(element -> "point " + element.name() + " is moving"));
        taken = obstacle.isEmpty();
        return obstacle.map(why -> "A wiring test needs the station at rest: " + why + ".");
    }

    Optional<String> drive(Output output) {
        if (!taken) {
            return Optional.of("No wiring test is running.");
        }
        rest();
        Optional<String> obstacle = DirectOutputs.sectionsUnder(infrastructure, output).stream()
                .flatMap(name -> whyNotClear(name).stream())
                .findFirst();
        if (obstacle.isEmpty()) {
            link.orElseThrow().send(output);
            driven = Optional.of(output);
            restOf(output).ifPresent(touched::add);
            if (output instanceof Output.Point) {
                Timers timers = interlocking.station().timers();
                movingUntil = runner.now().plus(timers.pointThrow()).plus(timers.reaction());
            }
        }
        return obstacle;
    }

    Optional<String> rest() {
        driven.flatMap(this::restOf).ifPresent(rest -> link.orElseThrow().send(rest));
        driven = Optional.empty();
        return Optional.empty();
    }

    Optional<String> release() {
        touched.forEach(rest -> link.orElseThrow().send(wanted.getOrDefault(rest, rest)));
        touched.clear();
        driven = Optional.empty();
        taken = false;
        return Optional.empty();
    }

    /** A closed section may have people working in it. */
    private Optional<String> whyNotClear(String name) {
        SectionState section = interlocking.section(name);
        return section.occupancy() == Occupancy.FREE && !section.closed()
                ? Optional.empty()
                : Optional.of("Refused: section " + name + " is " + (section.closed() ? "closed" : section.occupancy())
                        + ".");
    }

    private Optional<Output> restOf(Output output) {
        if (output instanceof Output.Signal shown) {
            return infrastructure.signals().stream()
                    .filter(signal -> signal.name().equals(shown.name()))
                    .findFirst()
                    .map(signal ->
                            new Output.Signal(signal.name(), signal.type().restingAspect()));
        } else if (output instanceof Output.Crossing crossing) {
            return Optional.of(new Output.Crossing(crossing.name(), true));
        }
        return output instanceof Output.Consent consent
                ? Optional.of(new Output.Consent(consent.line(), false))
                : Optional.empty();
    }
}
