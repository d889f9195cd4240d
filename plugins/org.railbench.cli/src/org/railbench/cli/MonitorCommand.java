package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.railbench.cli.output.MonitorOutput;
import org.railbench.commissioning.BusScan;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Port;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.interlocking.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "monitor",
        header = "Watch a station's modules, and change nothing.",
        description =
                "Polls the modules and prints each change, until it is stopped. It never writes to them."
                        + " With --listen it never transmits, and decodes another master's traffic. JSON comes as one object a line.",
        footer = "%nExample:%n  railbench monitor examples/lhota/lhota.rail --port /dev/ttyUSB0")
final class MonitorCommand implements Job {
    private static final long LOOK_NANOS = Duration.ofMillis(20).toNanos();

    /** If the output is not read, older snapshots are passed over rather than the bus held up. */
    private static final int MOST_WAITING = 1024;

    @Parameters(paramLabel = "FILE", description = "The .rail file.")
    private Path path;

    @Option(
            names = "--port",
            paramLabel = "DEVICE",
            description = "The serial port; by default, the one that the station names.")
    private String device;

    @Option(names = "--listen", description = "Never transmit: decode the traffic of another master.")
    private boolean listen;

    @Mixin
    private FormatOption format;

    @Option(names = "--frames", description = "Print every frame too, raw and decoded.")
    private boolean frames;

    @Option(
            names = "--scan",
            description = "Ask all 247 addresses, say which modules are missing or not in the project, and end.")
    private boolean scan;

    @Option(names = "--seconds", paramLabel = "TIME", description = "Stop after this time; by default at Ctrl-C.")
    private String seconds;

    @Option(
            names = "--record",
            paramLabel = "LOG",
            description = "Append the frames to a traffic log, which the IDE can replay.")
    private Path log;

    @Mixin
    private StationChoice choice;

    private long duration;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        if (scan && listen) {
            throw new Refusal(Status.WRONG_USAGE, "A scan transmits, so --scan does not go with --listen.");
        }
        duration = OptionValues.nanosToWatch("--seconds", seconds);
        Station station = choice.withModules(path, "monitored", terminal);
        Port port = Port.of(
                Optional.ofNullable(device)
                        .or(station.infrastructure().wiring().bus()::port)
                        .orElseThrow(() -> new Refusal(
                                Status.WRONG_USAGE,
                                "Station " + station.name() + " names no port. Give one with --port.")),
                station);
        Setup setup = listen ? Setup.listen(station, port) : Setup.read(station, port);
        Trace trace = new Trace(MOST_WAITING * 64);
        try (StopSignal stop = new StopSignal();
                Connection connection = Connection.open(setup, trace)) {
            if (log != null) {
                connection.startRecording(log);
            }
            terminal.note("%s mode (%s): %s on %s. Stop with Ctrl-C."
                    .formatted(setup.mode(), setup.mode().promise(), station.name(), port));
            return watch(connection, trace, stop, terminal);
        }
    }

    private Status watch(Connection connection, Trace trace, StopSignal stop, Terminal terminal) throws Refusal {
        MonitorOutput output = new MonitorOutput(terminal.out(), format.isJson());
        BlockingQueue<Snapshot> snapshots = new LinkedBlockingQueue<>(MOST_WAITING);
        connection.addListener(snapshot -> {
            while (!snapshots.offer(snapshot)) {
                snapshots.poll();
            }
        });
        Optional<BusScan> search = scan ? Optional.of(connection.scan()) : Optional.empty();
        long start = System.nanoTime();
        // The last test ends it when the reader of a pipe has gone.
        while (!stop.isRequested()
                && !isOver(start, search)
                && connection.snapshot().link() != Snapshot.Link.CLOSED
                && !terminal.out().checkError()) {
            LockSupport.parkNanos(LOOK_NANOS);
            if (frames) {
                output.frames(trace.select(TraceFilter.ALL));
            }
            for (int waiting = snapshots.size(); waiting > 0; waiting--) {
                Optional.ofNullable(snapshots.poll()).ifPresent(output::changes);
            }
        }
        return finish(connection.snapshot(), search, output);
    }

    private boolean isOver(long start, Optional<BusScan> search) {
        return System.nanoTime() - start >= duration
                || search.filter(running -> running.outcome().isDone()).isPresent();
    }

    private static Status finish(Snapshot last, Optional<BusScan> search, MonitorOutput output) throws Refusal {
        output.changes(last);
        output.summary(last);
        search.ifPresent(BusScan::cancel);
        Optional<String> problem = last.link() == Snapshot.Link.CLOSED
                ? last.problem()
                : search.flatMap(ended -> ended.outcome().join());
        if (problem.isPresent()) {
            throw new Refusal(Status.FAILED, problem.get());
        }
        search.ifPresent(ended -> output.scan(last.at(), ended));
        return Status.failedIf(last.link() != Snapshot.Link.LIVE
                || last.modules().stream().anyMatch(module -> module.image().isWrong())
                || search.filter(ended ->
                                !ended.missing().isEmpty() || !ended.garbled().isEmpty())
                        .isPresent());
    }
}
