package org.railbench.cli.bus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.bus.LinkWatch.point;
import static org.railbench.cli.bus.LinkWatch.section;
import static org.railbench.cli.bus.LinkWatch.signal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.ModuleStatistics;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.simulator.bus.ModuleFault;

class BusFaultsTest {
    private final Bench bench = new Bench(4, BusStation.BUS);
    private final TappedWire wire = bench.wire;

    @Test
    void anEchoIsNotTakenForAWritesReply() throws IOException {
        wire.echoing = true;
        LinkWatch watch = worksWithoutRetries();
        bench.modules.setFault(1, ModuleFault.SILENT);
        wire.requests.clear();
        watch.link.send(new Output.Point("P", PointPosition.STRAIGHT));
        assertFalse(watch.run(5).contains(point("P", PointPosition.STRAIGHT)));
        assertEquals(4, wire.count(Frame.ofWords(1, Frame.WRITE, 2, Codes.STRAIGHT_OR_OFF)));
        assertEquals(List.of("module 1 is silent"), watch.notices);
    }

    @Test
    void noiseBeforeTheColon() throws IOException {
        wire.tamper = reply -> List.of("\0\u00ff01\r\n:0" + reply);
        worksWithoutRetries();
    }

    @Test
    void aReplyFromAnotherAddress() throws IOException {
        String foreign = TappedWire.text(new Frame(9, Frame.READ_INPUT, List.of(2, 0, Codes.FREE)));
        wire.tamper = reply -> List.of(foreign, reply);
        worksWithoutRetries();
    }

    @Test
    void aReplyInPieces() throws IOException {
        wire.tamper = reply -> List.of(reply.split(""));
        worksWithoutRetries();
    }

    @Test
    void lowerCaseHex() throws IOException {
        wire.tamper = reply -> List.of(reply.toLowerCase(Locale.ROOT));
        worksWithoutRetries();
    }

    /** The replies for V and T differ only in their value, so one taken for the other would show T free. */
    @Test
    void aLateReplyIsNeverTakenForAnotherRequests() throws IOException {
        LinkWatch watch = bench.start();
        Random random = new Random(1);
        Deque<String> held = new ArrayDeque<>();
        wire.tamper = reply -> {
            held.add(reply);
            List<String> released = new ArrayList<>();
            while (!held.isEmpty() && (held.size() > 2 || random.nextInt(5) > 0)) {
                released.add(held.remove());
            }
            return released;
        };
        List<Reading> seen = watch.run(2000);
        assertFalse(seen.contains(section("T", Occupancy.FREE)));
        assertFalse(seen.contains(section("V", Occupancy.OCCUPIED)));
        assertTrue(watch.link.statistics().get(0).retries() > 100);
        wire.tamper = List::of;
        watch.run(10);
        bench.occupy("T", false);
        assertEquals(List.of(section("T", Occupancy.FREE)), watch.run(2));
    }

    @Test
    void aFaultyModuleIsUnknownAndComesBackAtStop() throws IOException {
        LinkWatch watch = bench.start();
        for (ModuleFault fault : List.of(ModuleFault.SILENT, ModuleFault.GARBAGE, ModuleFault.DELAY)) {
            watch.show("A", Aspect.CLEAR);
            bench.modules.setFault(1, fault);
            Set<Reading> unknown =
                    Set.of(signal("A", null), section("V", Occupancy.UNKNOWN), section("T", Occupancy.UNKNOWN));
            assertEquals(unknown, Set.copyOf(watch.run(2)), fault::toString);
            assertEquals(List.of(), watch.run(20), fault::toString);
            assertEquals(Aspect.STOP, bench.rack.shown("A"));
            bench.modules.setFault(1, ModuleFault.NONE);
            assertEquals(
                    Set.of(signal("A", Aspect.STOP), section("V", Occupancy.FREE), section("T", Occupancy.OCCUPIED)),
                    Set.copyOf(watch.run(3)));
        }
        String back = "module 1 answers again";
        assertEquals(
                List.of("module 1 is silent", back, "module 1 sends garbled replies", back, "module 1 is silent", back),
                watch.notices);
    }

    @Test
    void anExceptionMakesWhatWasAskedForUnknown() throws IOException {
        LinkWatch watch = bench.start();
        String refusal = TappedWire.text(new Frame(4, Frame.READ_INPUT + Frame.EXCEPTION, List.of(2)));
        wire.tamper = reply -> List.of(reply.startsWith(":0404") ? refusal : reply);
        assertEquals(List.of(section("T4", Occupancy.UNKNOWN)), watch.run(10));
        assertEquals(List.of("module 4 refuses function 04 on register 1 with exception 2"), watch.notices);
    }

    @Test
    void aPulledAdapterIsReportedOnceAndNoSignalClearsAfterwards() throws IOException {
        LinkWatch watch = bench.start();
        watch.show("A", Aspect.CLEAR);
        wire.pulled = true;
        assertTrue(watch.run(1).containsAll(List.of(signal("A", null), section("T4", Occupancy.UNKNOWN))));
        wire.pulled = false;
        assertTrue(watch.run(5).containsAll(List.of(signal("A", Aspect.STOP), section("T4", Occupancy.FREE))));
        assertEquals(List.of("port lost: Pulled.", "port reopened"), watch.notices);
    }

    private LinkWatch worksWithoutRetries() throws IOException {
        LinkWatch watch = bench.start();
        assertTrue(watch.readings.containsAll(List.of(section("V", Occupancy.FREE), section("T", Occupancy.OCCUPIED))));
        watch.show("A", Aspect.CLEAR);
        assertEquals(List.of(), watch.run(10));
        assertEquals(
                0,
                watch.link.statistics().stream()
                        .mapToLong(ModuleStatistics::timeouts)
                        .sum());
        return watch;
    }
}
