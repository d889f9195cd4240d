package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.railbench.cli.output.StationText;
import org.railbench.fieldbus.PortOutage;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.model.diagnostics.Wording;
import org.railbench.simulator.Field;
import org.railbench.simulator.bus.ModuleServer;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.world.World;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        header = "Answer as a station's modules on a serial port.",
        description =
                "Runs until it is stopped, and prints what the signals show and how the points lie. Standard input takes the trains and faults"
                        + " of a scenario, one a line, such as: train 3401 at L, drive 3401, silence module 2, or quit.",
        footer = "%nExample:%n  railbench simulate examples/lhota/lhota.rail --port /dev/ttyUSB1")
final class SimulateCommand implements Job {
    private static final long TURN_NANOS = Duration.ofMillis(20).toNanos();

    @Parameters(paramLabel = "FILE", description = "The .rail file.")
    private Path path;

    @Option(
            names = "--port",
            paramLabel = "DEVICE",
            required = true,
            description = "A serial device or pseudo-terminal.")
    private String port;

    @Mixin
    private StationChoice choice;

    private final Map<String, String> shown = new HashMap<>();
    private int accidentsTold;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        Station station = choice.withModules(path, "simulated", terminal);
        Bus bus = station.infrastructure().wiring().bus();
        Field field = Field.withModules(station);
        TypedLines input = new TypedLines(station, Set.of("quit"));
        try (StopSignal stop = new StopSignal();
                Wire wire = SerialWire.open(port, bus)) {
            terminal.note("Answering on %s as the %s of %s. Stop with Ctrl-C."
                    .formatted(
                            port,
                            Wording.count(
                                    station.infrastructure().wiring().modules().size(), "module"),
                            station.name()));
            input.start(terminal.in());
            ModuleServer server = new ModuleServer(wire, bus, field.modules().orElseThrow());
            Consumer<String> tell =
                    text -> terminal.out().println(StationText.timed(Duration.ofNanos(wire.nanos()), text));
            PortOutage outage = new PortOutage(tell, tell);
            for (Optional<TypedLines.Typed> typed = input.poll();
                    !stop.isRequested()
                            && typed.filter(TypedLines.Word.class::isInstance).isEmpty();
                    typed = input.poll()) {
                typed.ifPresent(line -> take(line, field, tell));
                // The modules run on without their port, so that their watchdogs act as real ones would.
                outage.attempt(() -> server.serve(TURN_NANOS));
                field.world().advanceTo(Duration.ofNanos(wire.nanos()));
                report(station, field.world(), tell);
                terminal.out().flush();
            }
            if (stop.isRequested()) {
                tell.accept("stopped from outside");
                terminal.out().flush();
            }
            return Status.failedIf(outage.isLost());
        }
    }

    private static void take(TypedLines.Typed typed, Field field, Consumer<String> tell) {
        if (typed instanceof TypedLines.NotUnderstood line) {
            tell.accept("refused: " + line.why());
        } else if (typed instanceof TypedLines.Steps steps) {
            for (Action action : steps.actions()) {
                Optional<String> problem = action instanceof Action.Stage stage
                        ? stage.deed().doIn(field, stage.subject(), stage.value())
                        : Optional.of("only trains and faults are taken here; commands go to the interlocking");
                problem.ifPresent(reason -> tell.accept("refused: " + reason));
            }
        }
    }

    private void report(Station station, World world, Consumer<String> tell) {
        for (Signal signal : station.infrastructure().signals()) {
            show("signal " + signal.name(), world.shown(signal.name()).toString(), tell);
        }
        for (TrackElement element : station.infrastructure().elements()) {
            if (element.drive() != TrackElement.Drive.NONE) {
                show(
                        "point " + element.name(),
                        world.positionOf(element.name()).map(String::valueOf).orElse("between its end positions"),
                        tell);
            }
        }
        while (accidentsTold < world.accidents().size()) {
            tell.accept("accident: " + world.accidents().get(accidentsTold++));
        }
    }

    private void show(String subject, String state, Consumer<String> tell) {
        if (!state.equals(shown.put(subject, state))) {
            tell.accept(subject + ": " + state);
        }
    }
}
