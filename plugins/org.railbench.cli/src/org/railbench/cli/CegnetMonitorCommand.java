package org.railbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.cegnet.capture.CaptureException;
import org.railbench.cegnet.capture.CaptureReader;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.udp.BusListener;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cli.output.ConsistJson;
import org.railbench.cli.output.ConsistText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "monitor",
        header = "Decode a capture or a network interface.",
        description =
                "Prints the consist, its field values, lost counters, bad checksums and period jitter. It never sends.",
        footer = "%nExamples:%n  railbench cegnet monitor examples/lf2-brno run.pcap%n"
                + "  railbench cegnet monitor examples/lf2-brno --interface eth1")
final class CegnetMonitorCommand implements Job {
    private static final int POLL_MILLIS = 20;

    @Parameters(
            paramLabel = "PATH",
            arity = "0..2",
            description = "A .rail file or its folder, without which the published map is used; and a pcap or pcapng"
                    + " file, or - for standard input.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "Listen on this interface, or on ADDRESS:PORT to a node's --mirror, in place of a capture.")
    private String where;

    @Option(names = "--vehicle", paramLabel = "TYPE", description = "Whose map to use, if the file holds several.")
    private String vehicle;

    @Option(
            names = "--seconds",
            paramLabel = "TIME",
            description = "Stop after this time; by default at the capture's end, or at Ctrl-C.")
    private String seconds;

    @Option(names = "--every", paramLabel = "TIME", description = "In text, also report at this interval.")
    private String every;

    @Mixin
    private CegnetOutput output;

    private long end = Nanos.NEVER;
    private long interval = Nanos.NEVER;
    private long reportedAt;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        List<Path> captures = paths.stream()
                .filter(path -> !OptionValues.namesProject(path.toString()))
                .toList();
        if (captures.size() + (where == null ? 0 : 1) != 1) {
            throw new Refusal(
                    Status.WRONG_USAGE, "Name one thing to decode: a capture file, or an interface with --interface.");
        }
        end = seconds == null ? end : OptionValues.nanos("--seconds", seconds);
        interval = every == null || output.isJson() ? interval : OptionValues.nanos("--every", every);
        PortMap map = map(terminal);
        BusMonitor monitor = new BusMonitor(map, output.log(terminal));
        if (where == null) {
            report(monitor, read(captures.get(0), monitor, terminal), terminal);
        } else {
            listen(map, monitor, terminal);
        }
        return Status.SUCCESS;
    }

    private PortMap map(Terminal terminal) throws IOException, Refusal {
        List<Path> files = paths.stream()
                .filter(path -> OptionValues.namesProject(path.toString()))
                .toList();
        if (files.size() > 1 || files.isEmpty() && vehicle != null) {
            throw new Refusal(Status.WRONG_USAGE, "Name one .rail file or folder.");
        }
        if (files.isEmpty()) {
            terminal.note("No .rail file is given, so the published map is used and data is shown as words.");
            return PortMap.DEFAULT;
        }
        return CegnetFile.read(files.get(0), terminal).map(vehicle);
    }

    private List<String> read(Path capture, BusMonitor monitor, Terminal terminal) throws IOException, Refusal {
        try (InputStream in = terminal.open(capture)) {
            CaptureReader reader = new CaptureReader(in);
            for (Optional<CaptureReader.Captured> next = reader.next(); next.isPresent(); next = reader.next()) {
                if (next.get().nanos() > end) {
                    monitor.advanceTo(end);
                    break;
                }
                monitor.accept(next.get().nanos(), next.get().frame());
                reportIfDue(monitor, terminal);
            }
            return reader.warnings();
        } catch (CaptureException refused) {
            throw new Refusal(Status.FAILED, capture + " cannot be read as a capture: " + refused.getMessage() + ".");
        }
    }

    private void listen(PortMap map, BusMonitor monitor, Terminal terminal) throws IOException, Refusal {
        try (BusListener listener = open(map);
                StopSignal stop = new StopSignal()) {
            terminal.note("Listening on " + where + ". Stop with Ctrl-C for the report.");
            while (!stop.isRequested() && monitor.now() < end) {
                listener.poll(monitor, POLL_MILLIS);
                reportIfDue(monitor, terminal);
            }
            report(monitor, List.of(), terminal);
        }
    }

    private BusListener open(PortMap map) throws IOException, Refusal {
        try {
            return new BusListener(where, map);
        } catch (IllegalArgumentException refused) {
            throw new Refusal(Status.WRONG_USAGE, refused.getMessage());
        }
    }

    private void reportIfDue(BusMonitor monitor, Terminal terminal) {
        if (monitor.now() - reportedAt >= interval) {
            reportedAt = monitor.now();
            writeText(monitor, terminal);
            terminal.out().println();
        }
    }

    private void report(BusMonitor monitor, List<String> fromCapture, Terminal terminal) {
        List<String> warnings =
                Stream.concat(fromCapture.stream(), monitor.warnings().stream()).toList();
        if (output.isJson()) {
            ConsistJson.write(monitor, output.events(), warnings, terminal.out());
        } else {
            writeText(monitor, terminal);
        }
        warnings.forEach(terminal::warn);
        terminal.out().flush();
    }

    private static void writeText(BusMonitor monitor, Terminal terminal) {
        ConsistText.write(monitor.status(), true, terminal.out());
        terminal.out().println(monitor.summary());
        terminal.out().flush();
    }
}
