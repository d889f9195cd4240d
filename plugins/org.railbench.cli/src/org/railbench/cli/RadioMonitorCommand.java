package org.railbench.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import org.railbench.cli.output.RadioJson;
import org.railbench.cli.output.RadioText;
import org.railbench.cli.output.StationText;
import org.railbench.radio.port.PortWatch;
import org.railbench.radio.port.RadioPort;
import org.railbench.radio.protocol.Listener;
import org.railbench.radio.protocol.Node;
import org.railbench.radio.protocol.Observation;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.table.RadioBus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "monitor",
        header = "Name the messages on a serial port as they pass.",
        description =
                "Runs until it is stopped. It only listens, unless --as is given. JSON comes as one object a line.",
        footer = "%nExample:%n  railbench radio monitor examples/radio/radio.rail --port /dev/ttyUSB0")
final class RadioMonitorCommand implements Job {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = RadioCommand.FILE_HELP)
    private Path path;

    @Option(names = "--bus", paramLabel = "NAME", description = RadioTables.BUS_HELP)
    private String busName;

    @Mixin
    private RadioPortChoice choice;

    @Option(names = "--as", paramLabel = "DEVICE", description = "Acknowledge messages in that device's place.")
    private String deviceName;

    @Option(names = "--capture", paramLabel = "FILE", description = "Append the bytes to a file, for radio decode.")
    private Path capture;

    @Option(names = "--count", paramLabel = "N", description = "Stop after so many whole frames.")
    private int count = Integer.MAX_VALUE;

    @Option(names = "--seconds", paramLabel = "TIME", description = "Stop after this time; by default at Ctrl-C.")
    private String seconds;

    @Mixin
    private FormatOption format;

    private final ByteArrayOutputStream unsaved = new ByteArrayOutputStream();
    private long frames;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        OptionValues.within("--count", count, 1, Integer.MAX_VALUE);
        OptionValues.refuseRailFile("--capture", capture);
        long end = OptionValues.nanosToWatch("--seconds", seconds);
        RadioBus bus = RadioTables.load(path, terminal).bus(busName);
        Optional<Node> node = deviceName == null
                ? Optional.empty()
                : Optional.of(new Node(bus, RadioTables.device(bus, deviceName), event -> {}));
        Listener listener = new Listener(bus, observation -> print(observation, terminal));
        try (StopSignal stop = new StopSignal();
                RadioPort port = choice.open(bus);
                OutputStream saved = openCapture()) {
            node.ifPresent(port::speakAs);
            PortWatch watch = new PortWatch(port, listener, terminal::note, terminal::note);
            port.listen((symbol, nanos) -> keep(symbol));
            terminal.note("Listening on %s at %d Bd%s. Stop with Ctrl-C."
                    .formatted(
                            choice.device(bus),
                            bus.settings().baud(),
                            node.map(own -> ", and acknowledging as "
                                            + own.device().name())
                                    .orElse("")));
            // Asking for an error also flushes the output, and notices a reader that has gone.
            while (frames < count
                    && port.nanos() < end
                    && !stop.isRequested()
                    && !terminal.out().checkError()) {
                watch.runSlot();
                unsaved.writeTo(saved);
                unsaved.reset();
            }
            listener.finish();
            terminal.out().flush();
            return Status.failedIf(watch.isLost());
        }
    }

    private OutputStream openCapture() throws IOException {
        return capture == null
                ? OutputStream.nullOutputStream()
                : Files.newOutputStream(capture, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private void keep(Symbol symbol) {
        if (symbol.isByte()) {
            unsaved.write(symbol.value());
        }
    }

    private void print(Observation observation, Terminal terminal) {
        frames += observation.isWholeFrame() ? 1 : 0;
        terminal.out()
                .println(
                        format.isJson()
                                ? RadioJson.timed(observation)
                                : StationText.timed(Duration.ofNanos(observation.at()), RadioText.of(observation)));
    }
}
