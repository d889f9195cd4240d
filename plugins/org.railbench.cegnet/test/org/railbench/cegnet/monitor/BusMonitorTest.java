package org.railbench.cegnet.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.simulation.Trams;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;

class BusMonitorTest {
    private static BusMonitor listen(Trams trams, int behindCar, PortMap map) {
        BusMonitor monitor = new BusMonitor(map, happening -> {});
        trams.simulation().tap(trams.simulation().cars().get(behindCar), monitor::accept);
        return monitor;
    }

    private static List<String> places(BusMonitor monitor) {
        return monitor.status().stream().map(Trams::place).toList();
    }

    @Test
    void everyConsistIsMadeOutFromEveryLinkWithOrWithoutItsInauguration() {
        Trams.forEveryConsist(2, consist -> {
            Trams trams = new Trams(consist);
            List<BusMonitor> monitors = new ArrayList<>();
            for (int millis : List.of(500, 200)) {
                IntStream.range(0, consist.cars().size() - 1)
                        .forEach(link -> monitors.add(listen(trams, link, Trams.MAP)));
                trams.run(millis);
            }
            List<String> expected = new ArrayList<>(Trams.expectedPlaces(consist));
            if (consist.cars().get(consist.master()).reversed()) {
                Collections.reverse(expected);
            }
            for (BusMonitor monitor : monitors) {
                assertEquals(expected, places(monitor));
                assertEquals(new Counts(monitor.totals().received(), 0, 0, 0), monitor.totals());
            }
        });
    }

    @Test
    void severalLinksAtOnceGiveNoWrongOrientationAndNoLoss() {
        Trams.forEveryConsist(4, consist -> {
            Trams trams = new Trams(consist);
            BusMonitor monitor = listen(trams, 0, Trams.MAP);
            trams.simulation().tap(trams.simulation().cars().get(2), monitor::accept);
            trams.run(700);
            places(monitor)
                    .forEach(place -> assertTrue(
                            place.endsWith("unknown")
                                    || Trams.expectedPlaces(consist).contains(place),
                            place));
            assertEquals(0, monitor.totals().lost());
        });
    }

    @Test
    void lossDamageAndValuesAreReported() {
        Trams trams = Trams.formed(2);
        BusMonitor monitor = listen(trams, 0, Trams.MAP);
        trams.then("set 1 demand -0.5")
                .run(100)
                .then("lose QMsg 2")
                .run(100)
                .then("damage QMsg")
                .run(100);
        Reading reading = monitor.status().get(0).readings().get(0);
        assertEquals(new Counts(12, 3, 1, 0), reading.counts());
        assertEquals("-0.5 %", reading.values().get(0).text());
    }

    @Test
    void jitterIsTheLargestDepartureFromThePeriod() {
        BusMonitor monitor = new BusMonitor(Trams.MAP, happening -> {});
        int[] millis = {0, 20, 43, 60, 80};
        for (int counter = 0; counter < millis.length; counter++) {
            byte[] payload = new Datagram(counter, new int[15]).pack(Settings.DEFAULT);
            monitor.accept(
                    Nanos.ofMillis(millis[counter]),
                    new Frame(new Member(Addresses.MASTER, 1), Frame.TO_ALL, 0xC002, 0xC005, payload));
        }
        Reading reading = monitor.status().get(0).readings().get(0);
        assertEquals(
                List.of(20.0, 3.0),
                List.of(
                        reading.periodMillis().orElseThrow(),
                        reading.jitterMillis().orElseThrow()));
    }

    @Test
    void aBypassedUnitAndACancellationShow() {
        Trams trams = new Trams(Trams.consist(3, 0b100, 0));
        BusMonitor monitor = listen(trams, 0, Trams.MAP);
        trams.run(1000).then("fail 2").run(1000);
        assertEquals(List.of("Master 20 same", "Slave, outage 22 unknown", "Slave 24 opposite"), places(monitor));
        trams.then("withdraw 1").run(1000);
        assertEquals(Collections.nCopies(3, "UnnamedUnit 127 unknown"), places(monitor));
        assertFalse(monitor.status().get(0).readings().get(0).valid());
    }

    @Test
    void theWrongByteOrderIsNamed() {
        Trams trams = Trams.formed(2);
        BusMonitor monitor = listen(
                trams,
                0,
                Trams.map(new Settings(ByteOrder.LITTLE_ENDIAN, Checksum.CRC16, 1, Timeouts.DEFAULT, Map.of())));
        trams.run(200);
        assertTrue(monitor.warnings().get(0).contains("another byte order"));
    }
}
