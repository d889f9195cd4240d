package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.TextFile;
import org.railbench.fieldbus.ForwardingWire;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.StationRunner;
import org.railbench.simulator.Field;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.bus.ModuleServer;
import org.railbench.simulator.scenario.Scenario;

/** Lhota's scenarios by the clock, with master and modules at the two ends of a pseudo-terminal pair. */
class SerialScenariosTest {
    private static final long SLICE_NANOS = Duration.ofMillis(2).toNanos();

    @TempDir
    Path folder;

    @Test
    void theyPassThroughRealSerialPorts() throws Exception {
        List<Scenario> scenarios = RailLanguage.standalone()
                .check(TextFile.read(Run.LHOTA.resolveSibling("scenarios.rail")).source())
                .scenarios();
        assertEquals(4, scenarios.size());
        // They spend their time waiting, so they run side by side.
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<String> outcome : threads.invokeAll(scenarios.stream()
                    .<Callable<String>>map(scenario -> () -> run(scenario))
                    .toList())) {
                assertEquals("passed", outcome.get());
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private String run(Scenario scenario) throws Exception {
        Station station = scenario.station();
        Bus bus = station.infrastructure().wiring().bus();
        Field field = Field.withModules(station);
        try (PtyPair pair = PtyPair.open(Files.createTempDirectory(folder, "bus"));
                Wire modulesEnd = SerialWire.open(pair.second().toString(), bus)) {
            Wire masterEnd = new Serving(
                    SerialWire.open(pair.first().toString(), bus),
                    new ModuleServer(modulesEnd, bus, field.modules().orElseThrow()));
            try (StationRunner runner = new StationRunner(station, new ModbusLink(station, masterEnd, notice -> {}))) {
                return scenario.run(new Simulation(runner, field))
                        .map(failure -> scenario.name() + ": " + failure)
                        .orElse("passed");
            }
        }
    }

    /** Lets the modules answer while the master waits, so that one thread has the whole simulated field. */
    private static final class Serving extends ForwardingWire {
        private final ModuleServer modules;

        Serving(Wire port, ModuleServer modules) {
            super(port);
            this.modules = modules;
        }

        @Override
        public byte[] read(long timeoutNanos) throws IOException {
            long end = nanos() + timeoutNanos;
            byte[] received;
            do {
                modules.serve(SLICE_NANOS);
                received = super.read(SLICE_NANOS);
            } while (received.length == 0 && nanos() < end);
            return received;
        }
    }
}
