package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.log.LogStart;
import org.railbench.interlocking.log.LogWriter;
import org.railbench.signing.SigningException;
import org.railbench.station.library.FileNames;
import org.railbench.station.library.UnusableJarException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        header = "Verify a library and run its interlocking.",
        description =
                "Takes operator commands on standard input, one a line, and prints events; type help to list them."
                        + " Without a port it runs on simulated modules. At the end of the input every signal goes to stop.",
        footer = "%nExample:%n  railbench run out/Lhota/Lhota.jar --trust lead.pem --port /dev/ttyUSB0")
final class RunCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The signed station library.")
    private Path path;

    @Mixin
    private TrustOptions trust;

    @Option(names = "--port", paramLabel = "DEVICE", description = "The serial port of the station's bus.")
    private String port;

    @Option(names = "--log", paramLabel = "FILE", description = "The traffic log to append to; STATION.log by default.")
    private Path logFile;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, UnusableJarException, Refusal {
        TrustOptions.Trusted trusted = trust.load(path, terminal);
        Station station = trusted.station();
        if (port != null && station.infrastructure().wiring().modules().isEmpty()) {
            throw new Refusal(
                    Status.FAILED, "Station " + station.name() + " has no modules, so it can only run without a port.");
        }
        TypedLines input = new TypedLines(station, Desk.WORDS);
        Path logPath = logFile != null ? logFile : Path.of(FileNames.of(station.name()) + ".log");
        LogStart start =
                new LogStart(Instant.now(), station.name(), trusted.library().sha256());
        Deque<String> notices = new ArrayDeque<>();
        // The stop signal closes last, so that the process outlives putting the signals to stop.
        try (StopSignal stop = new StopSignal();
                LiveStation live = LiveStation.open(station, Optional.ofNullable(port), notices::add);
                LogWriter log = LogWriter.open(logPath, start)) {
            terminal.note("Running %s on %s, with the log in %s. Type help for the commands."
                    .formatted(station.name(), port == null ? "simulated modules" : port, logPath));
            input.start(terminal.in());
            Status status = new Desk(live, log, notices, terminal, stop).work(input);
            terminal.note("Stopping: every signal is told to show stop.");
            return status;
        }
    }
}
