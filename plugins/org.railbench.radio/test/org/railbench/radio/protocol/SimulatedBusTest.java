package org.railbench.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.railbench.radio.Streams;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.PublishedTable;
import org.railbench.radio.table.RadioBus;

class SimulatedBusTest {
    private static final RadioBus BUS = PublishedTable.BUS;
    private static final Message CARRIER = BUS.message(0x94, 0x71).orElseThrow();
    private static final Message RESET = BUS.message(0x9A, 0x01).orElseThrow();

    private final SimulatedBus line = new SimulatedBus(BUS, Set.of());

    @Test
    void carrierPresentIsThePublishedFrame() {
        line.send(CARRIER, 1);
        assertEquals("1FF 1FF 1FF 15A 194 071 005 1A2", onLine(line.run()));
        assertEquals(Duration.ofMillis(5), BUS.settings().slot());
    }

    @Test
    void afterACollisionBothGetThroughAndTheVs67First() {
        line.send(CARRIER, 1);
        line.send(RESET, 1);
        List<SimulatedBus.Slot> slots = line.run();
        assertEquals(
                "1FF 1FF 1FF 15A ?? -- -- 1FF 1FF 1FF 15A 19A 001 09B 1A2 1FF 1FF 1FF 15A 194 071 005 1A2",
                onLine(slots));
        assertEquals(List.of(RESET, CARRIER), messages(slots, Event.Kind.DELIVERED));
        assertEquals(List.of(RESET, CARRIER), messages(slots, Event.Kind.RECEIVED));
    }

    @Test
    void aSenderWaitsForTheLine() {
        line.send(CARRIER, 1);
        line.send(RESET, 2);
        List<SimulatedBus.Slot> slots = line.run();
        assertEquals(0, SimulatedBus.count(slots, Event.Kind.COLLISION));
        assertEquals(List.of(CARRIER, RESET), messages(slots, Event.Kind.DELIVERED));
    }

    @Test
    void aMissingReceiverIsGivenUpAfterThreeTries() {
        SimulatedBus alone = new SimulatedBus(BUS, Set.of(RESET.receiver()));
        alone.send(RESET, 1);
        List<SimulatedBus.Slot> slots = alone.run();
        assertEquals("1FF 1FF 1FF 15A 19A 001 09B -- -- ".repeat(3).strip(), onLine(slots));
        assertEquals(List.of(RESET), messages(slots, Event.Kind.GAVE_UP));
    }

    @Test
    void noiseInThePreambleDoesNoHarm() {
        line.send(RESET, 1);
        line.disturb(2);
        assertEquals("1FF ?? 1FF 15A 19A 001 09B 1A2", onLine(line.run()));
    }

    @Test
    void theSimplexStationSleepsAWholeFrameTime() {
        line.send(CARRIER, 1);
        line.disturb(6);
        assertEquals(
                "1FF 1FF 1FF 15A 194 ?? " + "-- ".repeat(9) + "1FF 1FF 1FF 15A 194 071 005 1A2", onLine(line.run()));
    }

    @Test
    void aSleeperListensButDoesNotSendSooner() {
        Device slow = new Device("Slow", 4);
        Message question = new Message("Question", 1, 1, "", Streams.FIRST, slow);
        Message answer = new Message("Answer", 2, 2, "", slow, Streams.FIRST);
        SimulatedBus pair = new SimulatedBus(
                new RadioBus("Pair", BusSettings.DEFAULT, List.of(Streams.FIRST, slow), List.of(question, answer)),
                Set.of());
        pair.send(question, 1);
        pair.send(answer, 1);
        List<SimulatedBus.Slot> slots = pair.run();
        assertEquals(Symbol.ACKNOWLEDGEMENT, slots.get(14).line());
        assertEquals(5 + 4 * 9 + 8, slots.size());
    }

    @Test
    void aLostAcknowledgementRepeatsTheMessage() {
        line.send(RESET, 1);
        line.disturb(8);
        assertEquals(List.of(RESET, RESET), messages(line.run(), Event.Kind.RECEIVED));
    }

    @Test
    void endlessNoiseEndsInGivingUp() {
        for (int firstNoise : new int[] {1, 4}) {
            SimulatedBus noisy = new SimulatedBus(BUS, Set.of());
            noisy.send(RESET, 2);
            LongStream.range(firstNoise, 3000).forEach(noisy::disturb);
            List<SimulatedBus.Slot> slots = noisy.run();
            assertEquals(List.of(RESET), messages(slots, Event.Kind.GAVE_UP));
        }
        line.send(RESET, 1);
        LongStream.range(0, 100).forEach(round -> line.disturb(5 + 7 * round));
        assertEquals(Sender.MOST_COLLISIONS, SimulatedBus.count(line.run(), Event.Kind.COLLISION));
    }

    @Test
    void threeBusyDevicesDeliverEverythingOnceAndInOrder() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            SimulatedBus busy = new SimulatedBus(Streams.AWKWARD, Set.of());
            List<Message> ordered = new ArrayList<>();
            for (long slot = 1; ordered.size() < 25; slot += random.nextInt(6)) {
                ordered.add(Streams.AWKWARD.messages().get(random.nextInt(6)));
                busy.send(ordered.get(ordered.size() - 1), slot);
            }
            assertEquals(bySender(ordered), bySender(messages(busy.run(), Event.Kind.RECEIVED)), "round " + round);
        }
    }

    private static Map<Device, List<Message>> bySender(List<Message> messages) {
        return messages.stream().collect(Collectors.groupingBy(Message::sender));
    }

    private static String onLine(List<SimulatedBus.Slot> slots) {
        return slots.stream().map(slot -> slot.line().toString()).collect(Collectors.joining(" "));
    }

    private static List<Message> messages(List<SimulatedBus.Slot> slots, Event.Kind kind) {
        return slots.stream()
                .flatMap(slot -> slot.events().stream())
                .filter(event -> event.kind() == kind)
                .map(event -> event.message().orElseThrow())
                .toList();
    }
}
