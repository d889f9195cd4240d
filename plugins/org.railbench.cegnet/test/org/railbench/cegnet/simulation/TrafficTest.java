package org.railbench.cegnet.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Frame;

class TrafficTest {
    @Test
    void aValueReachesTheFarEnd() {
        Trams trams = Trams.formed(5)
                .then("set 1 demand -12.3", "set car5 QMsg.demand 45")
                .run(30);
        assertEquals(
                "-12.3 %",
                trams.simulation()
                        .car("5")
                        .unit()
                        .orElseThrow()
                        .readings(Addresses.MASTER)
                        .get(0)
                        .values()
                        .get(0)
                        .text());
        assertEquals("45.0 %", trams.quickMessageOf(5).values().get(0).text());
    }

    @Test
    void threeLostInARowAreAnOutageAndTwoAreNot() {
        Trams trams = Trams.formed(2).then("lose QMsg 2").run(200);
        assertEquals(2, trams.quickMessageOf(1).counts().lost());
        assertEquals(0, trams.quickMessageOf(1).counts().outages());
        trams.then("damage QMsg 3").run(200).expectTold("outage of QMsg").expectTold("QMsg is back");
        Counts counts = trams.quickMessageOf(1).counts();
        assertEquals(new Counts(counts.received(), 5, 3, 1), counts);
    }

    @Test
    void twoLostHeartbeatsLeaveTheLinkAliveAndThreeDoNot() {
        for (int lost = 2; lost <= 3; lost++) {
            Trams trams = Trams.formed(2).run(50);
            trams.simulation()
                    .lose(frame -> frame.port() == 0xC020 && frame.source().address() == Addresses.MASTER, lost);
            assertEquals(lost - 2, trams.run(1000).told("car2: link 1 is down"));
        }
    }

    @Test
    void noFrameTakesLongerThanTheAnalysisSays() {
        Consist consist = Trams.consist(5, 0, 0);
        Trams trams = new Trams(consist).run(1000);
        Map<Frame, Long> left = new HashMap<>();
        Map<Integer, Long> worst = new HashMap<>();
        trams.simulation().tap(trams.simulation().car("1"), (nanos, frame) -> left.put(frame, nanos));
        trams.simulation().tap(trams.simulation().car("4"), (nanos, frame) -> {
            if (left.containsKey(frame)) {
                worst.merge(frame.port(), nanos - left.get(frame), Math::max);
            }
        });
        trams.run(1000);
        for (Message message : consist.map().messages()) {
            // The taps miss the first unit, and the last link and unit.
            double micros = worst.get(message.master().number()) / 1000.0 + 2 * BusAnalysis.UNIT_MICROS;
            assertTrue(micros <= BusAnalysis.of(consist).worstLatencyMicros(message), message.name());
        }
        assertTrue(worst.get(0xC005) < Nanos.ofMillis(4), "high priority is forwarded at once");
        assertTrue(worst.get(0xC030) >= Nanos.ofMillis(5), "low priority waits for each unit's cycle");
    }

    @Test
    void aQueueOverflowsOnlyWhereTheAnalysisWarns() {
        for (int count : List.of(2, 12)) {
            Consist consist = Trams.consist(slowMessages(count, Settings.DEFAULT), 5, 0, 0);
            Trams trams = new Trams(consist).run(1000);
            assertEquals(count == 12, trams.told("a queue was full") > 0);
            assertEquals(count == 12, BusAnalysis.of(consist).canOverflow(Priority.LOW));
        }
    }

    @Test
    void theAnalysisCountsTheLastMessageOfTheInauguration() {
        for (int count : List.of(8, 9)) {
            Consist consist = Trams.consist(slowMessages(count, timeouts(200)), 2, 0, 0);
            Trams trams = new Trams(consist);
            for (int round = 0; round < 60; round++) {
                trams.run(67).then("cancel 1");
            }
            assertEquals(count == 9, trams.told("a queue was full") > 0);
            assertEquals(count == 9, BusAnalysis.of(consist).canOverflow(Priority.LOW));
        }
    }

    @Test
    void aTimeOutAboveTheRoundTripNeverStrikes() {
        double micros = new BusAnalysis(slowMessages(2, timeouts(200)), 5, 10).roundTripMicros();
        PortMap map = slowMessages(2, timeouts((int) (micros / 1000) + 1));
        for (int master = 0; master < 5; master++) {
            Consist consist = Trams.consist(map, 5, 0b01010, master);
            Trams trams = new Trams(consist).run(300);
            assertEquals(Trams.expectedPlaces(consist), trams.places());
            assertEquals(0, trams.told("cancels"));
        }
    }

    private static Settings timeouts(int teaching) {
        Settings usual = Settings.DEFAULT;
        return new Settings(
                usual.byteOrder(),
                usual.checksum(),
                usual.protocolVersion(),
                new Timeouts(20, teaching, teaching, 20),
                usual.stateNumbers());
    }

    private static PortMap slowMessages(int count, Settings settings) {
        List<Message> messages = IntStream.range(0, count)
                .mapToObj(n -> new Message(
                        "M" + n,
                        2,
                        100,
                        Priority.LOW,
                        new Port(0xC030 + 2 * n, List.of()),
                        new Port(0xC031 + 2 * n, List.of())))
                .toList();
        return new PortMap("many", settings, messages);
    }

    @Test
    void anyWordsAreAnEventOrAreRefusedWithASentence() {
        List<String> words = List.of(
                "1", "2", "0", "99", "car1", "QMsg", "demand", "front", "reversed", "1e999999999", "-5", "", "é");
        Random random = new Random(1);
        Trams trams = Trams.formed(2);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            String event = Events.FORMS
                            .get(random.nextInt(Events.FORMS.size()))
                            .split(" ")[0]
                            .substring(random.nextInt(20) / 19)
                    + random.ints(random.nextInt(4), 0, words.size())
                            .mapToObj(n -> " " + words.get(n))
                            .collect(Collectors.joining());
            try {
                trams.then(event).run(1);
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage().matches("[A-Z].*[.?]"), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 1000 && refused < 2950, "refused " + refused);
    }

    @Test
    void aCarThatDoesNotFitIsNotCoupledInSilence() {
        Trams trams = new Trams(
                Trams.consist(2, 0, 0),
                Trams.type("bare", PortMap.DEFAULT),
                new VehicleType("fast", 5, 20, 100, Trams.MAP));
        assertEquals(0, trams.then("couple").told("warning"));
        assertThrows(IllegalArgumentException.class, () -> trams.then("couple fast"));
        trams.then("couple bare").expectTold("their maps disagree: field demand");
    }
}
