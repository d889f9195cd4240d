package org.railbench.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railbench.cli.PtyPair;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.ModuleStatistics;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Station;
import org.railbench.simulator.bus.FaultyModules;
import org.railbench.simulator.bus.ModuleServer;
import org.railbench.simulator.modules.ModuleRack;

/** Times the poll cycle of a full bus, in real time through jSerialComm and a pair of pseudo-terminals. */
final class BusBenchmark {
    private static final int MODULES = 16;
    private static final int WARM_UP_CYCLES = 8;
    private static final int CYCLES = 20;
    /** For each module, a read of two sections and a write. */
    private static final int CYCLE_CHARACTERS = MODULES * (17 + 11 + 4 * 2 + 34);

    private static final Bus BUS =
            new Bus(Optional.empty(), 9600, "8N1", Duration.ofMillis(100), 3, MODULES, Duration.ofSeconds(3));

    private final Path folder;

    BusBenchmark(Path folder) {
        this.folder = folder;
    }

    void run(Report report) throws IOException, InterruptedException {
        Station station = new FullBus(BUS, MODULES);
        try (PtyPair pair = PtyPair.open(folder);
                Wire slave = new PacedWire(SerialWire.open(pair.second().toString(), BUS), BUS);
                ModbusLink link =
                        new ModbusLink(station, SerialWire.open(pair.first().toString(), BUS), System.err::println)) {
            ModuleServer server = new ModuleServer(slave, BUS, new FaultyModules(new ModuleRack(station)));
            Thread modules = new Thread(() -> serve(server));
            modules.start();
            try {
                measure(station, link, report);
            } finally {
                modules.interrupt();
                modules.join();
            }
        }
    }

    private static void measure(Station station, ModbusLink link, Report report) throws IOException {
        station.infrastructure().signals().forEach(signal -> link.send(new Output.Signal(signal.name(), Aspect.CLEAR)));
        poll(link, WARM_UP_CYCLES);
        double cycle = poll(link, CYCLES).toNanos() / (double) CYCLES;
        if (!link.statistics().stream().allMatch(ModuleStatistics::answering)) {
            throw new IOException("A module was lost, so the cycle was not whole.");
        }
        report.figure("Poll cycle, 16 modules at 9600 Bd", cycle / 1e6, "ms");
        report.atMost(
                "Poll cycle over the wire limit",
                cycle / BUS.wireTime(CYCLE_CHARACTERS).toNanos(),
                "times",
                1.1);
    }

    private static Duration poll(ModbusLink link, int cycles) {
        Duration start = link.now();
        long end = link.cycles() + cycles;
        while (link.cycles() < end) {
            link.poll();
        }
        return link.now().minus(start);
    }

    private static void serve(ModuleServer server) {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                server.serve(BUS.timeout().toNanos());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
