package org.railbench.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceExport;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.commissioning.traffic.Burst;
import org.railbench.commissioning.traffic.BusWatch;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Station;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;

/** Times the trace with a million frames of 128 modules, and the way from a changed input to a snapshot. */
final class TraceBenchmark {
    private static final int FRAMES = 1_000_000;
    private static final int CHANGES = 20;

    private final Path folder;

    TraceBenchmark(Path folder) {
        this.folder = folder;
    }

    void run(Report report) throws IOException {
        Station station = new FullBus(bus(128), 128);
        long before = memoryInUse();
        Trace trace = new Trace();
        BusWatch watch = new BusWatch(station, bus(128), Instant.now(), trace::add, notice -> {});
        report.figure("Decoding and tracing a frame, 128 modules", millis(() -> poll(watch)) * 1e3 / FRAMES, "µs");
        report.atMost("Memory for a million frames", (memoryInUse() - before) / 1e6, "MB", 100);
        report.figure(
                "A snapshot of 128 modules",
                millis(() -> IntStream.range(0, 1000).forEach(watch::snapshot)) / 1000,
                "ms");

        TraceFilter filter = new TraceFilter("section A77", Message.Kind.ROUTINE);
        report.atMost("Filtering a million frames, in the background", millis(() -> trace.select(filter)), "ms", 500);
        Excerpt filtered = trace.select(filter, trace.select(filter));
        if (filtered.held() < FRAMES || filtered.size() < FRAMES / 129) {
            throw new IOException("The trace has lost frames.");
        }
        report.atMost("Bringing that up to date", millis(() -> trace.select(filter, filtered)), "ms", 20);
        long start = System.nanoTime();
        TraceExport.write(trace.select(TraceFilter.ALL), folder.resolve("trace.csv"));
        report.figure("Exporting a million frames, in the background", (System.nanoTime() - start) / 1e9, "s");
        timeChanges(report);
    }

    /** On simulated modules, which keep to the pace of 9600 Bd. */
    private static void timeChanges(Report report) throws IOException {
        Station station = RailLanguage.standalone()
                .check(new SourceText("lhota.rail", Files.readString(Path.of("examples/lhota/lhota.rail"))))
                .stations()
                .get(0)
                .station()
                .orElseThrow();
        // Each module has its two sections read, and its two or four outputs read back.
        double cycle = station.infrastructure()
                        .wiring()
                        .bus()
                        .wireTime(5 * (28 + 4 * 2) + 28 + 4 * 4)
                        .toNanos()
                / 1e6;
        double worst = 0;
        try (Connection connection = Connection.open(Setup.simulated(station, Mode.READ), new Trace())) {
            await(connection, Occupancy.FREE);
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            for (int change = 0; change < CHANGES; change++) {
                boolean occupy = change % 2 == 0;
                LockSupport.parkNanos(Duration.ofMillis(change * 12L).toNanos());
                worst = Math.max(worst, millis(() -> {
                    connection.stage(new Action.Stage(occupy ? Deed.OCCUPY : Deed.VACATE, "1K", ""));
                    await(connection, occupy ? Occupancy.OCCUPIED : Occupancy.FREE);
                }));
            }
        }
        report.atMost("Changed input to snapshot, beyond one poll cycle, at worst", worst - cycle, "ms", 100);
    }

    private static void await(Connection connection, Occupancy wanted) {
        long start = System.nanoTime();
        while (connection.snapshot().field().section("1K").occupancy() != wanted) {
            if (System.nanoTime() - start > Duration.ofSeconds(10).toNanos()) {
                throw new IllegalStateException("Section 1K has not turned " + wanted + ".");
            }
            LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
        }
    }

    private static void poll(BusWatch watch) {
        Random random = new Random(1);
        for (int exchange = 0; exchange < FRAMES / 2; exchange++) {
            int address = 1 + exchange % 128;
            long nanos = exchange * 40_000_000L;
            Frame reply = new Frame(address, Frame.READ_INPUT, List.of(4, 0, random.nextInt(2), 0, random.nextInt(2)));
            watch.heard(new Burst(
                    nanos,
                    true,
                    new String(Frame.ofWords(address, Frame.READ_INPUT, 1, 2).encode(), US_ASCII)));
            watch.heard(new Burst(nanos + 38_000_000, false, new String(reply.encode(), US_ASCII)));
            watch.advanceTo(nanos);
        }
    }

    private static Bus bus(int modules) {
        return new Bus(Optional.empty(), 9600, "8N1", Duration.ofMillis(100), 3, modules, Duration.ofSeconds(25));
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static long memoryInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
