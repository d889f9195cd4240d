package org.railbench.cli.bus;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.railbench.fieldbus.SerialWire;
import org.railbench.simulator.bus.ModuleServer;

/** A bench's modules, answering on a port from a thread of their own. */
final class ServedModules implements AutoCloseable {
    private final SerialWire wire;
    private final Thread thread;

    ServedModules(Bench bench, Path port) throws IOException {
        wire = SerialWire.open(port.toString(), BusStation.PATIENT_BUS);
        ModuleServer server = new ModuleServer(wire, BusStation.PATIENT_BUS, bench.modules);
        thread = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                serve(server);
            }
        });
        thread.start();
    }

    private static boolean serve(ModuleServer server) {
        try {
            server.serve(Duration.ofMillis(50).toNanos());
            return true;
        } catch (IOException pulled) {
            return false;
        }
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
        wire.close();
    }
}
