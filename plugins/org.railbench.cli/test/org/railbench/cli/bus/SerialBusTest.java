package org.railbench.cli.bus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.bus.LinkWatch.point;
import static org.railbench.cli.bus.LinkWatch.section;
import static org.railbench.cli.bus.LinkWatch.signal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.PtyPair;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.SerialWire;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PointPosition;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialBusTest {
    private static final Bus BUS = BusStation.PATIENT_BUS;

    private final Bench bench = new Bench(3, BUS);

    @TempDir
    private Path folder;

    @Test
    void aPortThatCannotBeUsedIsExplained() throws IOException {
        String missing = folder.resolve("gone").toString();
        assertEquals("There is no serial port " + missing + ". Is the adapter plugged in?", failureOf(missing));
        assertEquals(folder + " is not a serial port.", failureOf(folder.toString()));
        try (PtyPair pair = PtyPair.open(folder);
                SerialWire holder = SerialWire.open(pair.first().toString(), BUS)) {
            assertEquals(
                    pair.first() + " is already in use.", failureOf(pair.first().toString()));
            assertEquals(0, holder.read(0).length);
        }
    }

    @Test
    void aPortThatAnotherProgramHoldsIsBusy() throws IOException {
        try (PtyPair pair = PtyPair.open(folder)) {
            String port = pair.first().toString();
            Process holder = new ProcessBuilder("flock", port, "sh", "-c", "echo held; cat").start();
            try {
                assertEquals("held", holder.inputReader().readLine());
                assertEquals(port + " is already in use.", failureOf(port));
            } finally {
                holder.getOutputStream().close();
            }
        }
    }

    @Test
    void writingNeverBlocksOnAPortThatNobodyReads() throws IOException {
        try (PtyPair pair = PtyPair.open(folder);
                SerialWire wire = SerialWire.open(pair.first().toString(), BUS)) {
            for (int frame = 0; frame < 30_000; frame++) {
                wire.write(Frame.ofWords(1, Frame.READ_INPUT, 1, 1).encode());
            }
            assertEquals(0, wire.read(0).length);
        }
    }

    @Test
    void bothEndsRecoverFromAPulledAdapter() throws Exception {
        PtyPair pair = PtyPair.open(folder);
        try (ServedModules modules = new ServedModules(bench, pair.second());
                SerialWire wire = SerialWire.open(pair.first().toString(), BUS)) {
            LinkWatch watch = new LinkWatch(bench.station, wire);
            watch.await(section("V", Occupancy.FREE));
            watch.show("A", Aspect.CLEAR);
            pair.close();
            watch.await(section("V", Occupancy.UNKNOWN), signal("A", null));
            pair = PtyPair.open(folder);
            watch.await(section("V", Occupancy.FREE), signal("A", Aspect.STOP));
            assertTrue(watch.notices.contains("port reopened"), watch.notices::toString);
        } finally {
            pair.close();
        }
    }

    @Test
    void pymodbusAsMaster() throws Exception {
        try (PtyPair pair = PtyPair.open(folder);
                ServedModules modules = new ServedModules(bench, pair.second())) {
            Process master = python("master", pair.first());
            try {
                assertEquals(
                        List.of("inputs [0] [1]", "written 2", "held [2, 0]", "exception 2"),
                        master.inputReader().lines().toList());
            } finally {
                master.destroy();
            }
        }
        assertEquals(Aspect.CLEAR, bench.rack.shown("A"));
    }

    @Test
    void pymodbusAsSlave() throws Exception {
        try (PtyPair pair = PtyPair.open(folder);
                SerialWire wire = SerialWire.open(pair.first().toString(), BUS)) {
            Process slave = python("slave", pair.second());
            try {
                assertEquals("ready", slave.inputReader().readLine());
                LinkWatch watch = new LinkWatch(bench.station, wire);
                watch.await(section("V", Occupancy.FREE), section("T", Occupancy.OCCUPIED), signal("A", Aspect.STOP));
                watch.show("A", Aspect.CLEAR);
                watch.link.send(new Output.Point("Q", PointPosition.STRAIGHT));
                watch.await(point("Q", PointPosition.STRAIGHT));
                assertEquals(List.of(), watch.run(2));
                assertEquals(List.of(), watch.notices);
            } finally {
                slave.destroy();
            }
        }
    }

    private static String failureOf(String device) {
        return assertThrows(IOException.class, () -> SerialWire.open(device, BUS))
                .getMessage();
    }

    private static Process python(String role, Path port) throws IOException, URISyntaxException {
        Path script =
                Path.of(SerialBusTest.class.getResource("pymodbus_peer.py").toURI());
        return new ProcessBuilder("/usr/bin/python3", script.toString(), role, port.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
