package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.cegnet.capture.PcapWriter;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.simulation.Events;
import org.railbench.cegnet.simulation.Simulation;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cli.output.ConsistJson;
import org.railbench.cli.output.ConsistText;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.internal.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        header = "Form a consist in memory, and run its traffic in simulated time.",
        description = "Prints each car's address and orientation at the end. The status is 1 if no car is master then.",
        footer = {
            "%nEvents, where CAR is a name or a number from the front:",
            "  couple [TYPE] [reversed] [front]  add a car, at the rear unless 'front'",
            "  uncouple CAR, cut CAR, join CAR   uncouple, break or restore what lies behind",
            "  cab CAR                           change to this car's cab",
            "  master CAR, withdraw CAR          switch one cab on or off",
            "  cancel CAR                        the car's computer cancels the consist",
            "  fail CAR, recover CAR             its unit dies and is bypassed, or restarts",
            "  lose MESSAGE [COUNT]              MESSAGE is 10, QMsg, 0xC006 or the like",
            "  damage MESSAGE [COUNT]            flip a bit in it",
            "  set CAR FIELD VALUE               fields that are not set count upwards",
            "%nExample:%n  railbench cegnet simulate examples/lf2-brno --event '1 couple reversed' \\%n"
                    + "      --event '2 cab 3' --pcap run.pcap"
        })
final class CegnetSimulateCommand implements Job {
    private static final long LEAST_BY_DEFAULT = 3 * Nanos.SECOND;
    private static final long TO_SETTLE = 2 * Nanos.SECOND;
    private static final int MOST_SECONDS = 600;
    private static final Pattern EVENT = Pattern.compile("(\\d[^\\s:]*(?: m?s)?)[\\s:]+(.+)");

    private record Timed(long nanos, String event, String written) {}

    @Parameters(paramLabel = "FILE", description = "The .rail file, or its folder.")
    private Path path;

    @Option(names = "--consist", paramLabel = "NAME", description = "The consist; by default the first.")
    private String consistName;

    @Option(
            names = "--event",
            paramLabel = "'TIME EVENT'",
            description = "An event and its time in seconds. Repeatable.")
    private List<String> written = new ArrayList<>();

    @Option(
            names = "--seconds",
            paramLabel = "TIME",
            description = "How long to run; by default 3, or 2 past the last event.")
    private String seconds;

    @Option(names = "--pcap", paramLabel = "OUT", description = "Write what passes one coupler as a pcap file.")
    private Path pcap;

    @Option(
            names = "--tap",
            paramLabel = "CAR",
            defaultValue = "1",
            description = "Capture behind this car; by default the first.")
    private String tap;

    @Option(names = "--values", description = "In text, also print the last value of every field.")
    private boolean values;

    @Mixin
    private CegnetOutput output;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        List<Timed> script = script();

        CegnetFile file = CegnetFile.read(path, terminal);
        Consist consist = file.consist(consistName, terminal);
        long end = end(script, consist.map().settings().timeouts());
        Simulation simulation = new Simulation(consist, output.log(terminal));
        Optional<PcapWriter> capture = capture(simulation);
        Events events = new Events(simulation, file.types());
        for (Timed timed : script) {
            simulation.runUntil(timed.nanos());
            try {
                events.apply(timed.event());
            } catch (IllegalArgumentException refused) {
                throw new Refusal(Status.WRONG_USAGE, "--event '" + timed.written() + "': " + refused.getMessage());
            }
        }
        simulation.runUntil(end);
        if (capture.isPresent()) {
            AtomicFiles.write(pcap, capture.get().bytes());
            terminal.note("Wrote " + Wording.count(capture.get().frames(), "frame") + " to " + pcap + "."
                    + (capture.get().frames() == 0 ? " Nothing passed behind car " + tap + "; see --tap." : ""));
        }
        return report(consist, simulation, terminal);
    }

    private Optional<PcapWriter> capture(Simulation simulation) throws IOException, Refusal {
        if (pcap == null) {
            return Optional.empty();
        }
        AtomicFiles.checkWritable(pcap);
        OptionValues.refuseRailFile("--pcap", pcap);
        try {
            PcapWriter writer = new PcapWriter();
            simulation.tap(simulation.car(tap), writer::add);
            return Optional.of(writer);
        } catch (IllegalArgumentException refused) {
            throw new Refusal(Status.WRONG_USAGE, "--tap: " + refused.getMessage());
        }
    }

    private Status report(Consist consist, Simulation simulation, Terminal terminal) {
        List<CarStatus> cars = simulation.status();
        if (output.isJson()) {
            ConsistJson.write(consist.name(), simulation.now(), cars, output.events(), terminal.out());
        } else {
            ConsistText.write(cars, values, terminal.out());
            terminal.out().println("After " + Happening.seconds(simulation.now()) + " s: " + CarStatus.summary(cars));
        }
        return Status.failedIf(cars.stream().noneMatch(CarStatus::isMaster));
    }

    private List<Timed> script() throws Refusal {
        List<Timed> script = new ArrayList<>();
        for (String one : written) {
            Matcher parts = EVENT.matcher(one.strip());
            if (!parts.matches()) {
                throw new Refusal(
                        Status.WRONG_USAGE, "--event '" + one + "': give a time and an event, as in '1.5 fail 2'.");
            }
            String time = parts.group(1).replace(" ", "");
            script.add(new Timed(OptionValues.nanos("--event '" + one + "'", time), parts.group(2), one));
        }
        script.sort(Comparator.comparingLong(Timed::nanos));
        return script;
    }

    /** Slow settings need longer: for a unit to start, an attempt to fail, and the next to begin. */
    private static long timeToSettle(Timeouts timeouts) {
        long waits = timeouts.teachingMillis() + timeouts.learningMillis() + 2L * timeouts.retryMillis();
        return Math.max(TO_SETTLE, Nanos.outage(timeouts.heartbeatMillis()) + Nanos.ofMillis(waits));
    }

    private long end(List<Timed> script, Timeouts timeouts) throws Refusal {
        long last = script.isEmpty() ? 0 : script.get(script.size() - 1).nanos();
        long end = seconds == null
                ? Math.max(LEAST_BY_DEFAULT, last + timeToSettle(timeouts))
                : OptionValues.nanos("--seconds", seconds);
        if (end > MOST_SECONDS * Nanos.SECOND) {
            throw new Refusal(Status.WRONG_USAGE, "A simulation runs for at most " + MOST_SECONDS + " seconds.");
        }
        if (last > end) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    "The event at " + Happening.seconds(last) + " s lies after the end. Raise --seconds.");
        }
        return end;
    }
}
