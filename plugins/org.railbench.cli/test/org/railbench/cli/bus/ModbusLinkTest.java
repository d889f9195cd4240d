package org.railbench.cli.bus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.bus.LinkWatch.point;
import static org.railbench.cli.bus.LinkWatch.section;
import static org.railbench.cli.bus.LinkWatch.signal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Signal;
import org.railbench.simulator.bus.ModuleFault;

class ModbusLinkTest {
    private static final Frame THROW_P = Frame.ofWords(1, Frame.WRITE, 2, Codes.DIVERGING_OR_ON);
    private static final Output DIVERGE_P = new Output.Point("P", PointPosition.DIVERGING);

    private final Bench bench = new Bench(16, BusStation.BUS);
    private final TappedWire wire = bench.wire;

    @Test
    void refusesToStartBesideAnotherMaster() {
        wire.inject(TappedWire.text(Frame.ofWords(9, Frame.READ_INPUT, 1, 1)));
        assertTrue(assertThrows(IOException.class, bench::start).getMessage().startsWith("Another master"));
        assertEquals(List.of(), wire.requests);
    }

    @Test
    void startsByPuttingEverySignalToStop() throws IOException {
        LinkWatch watch = bench.start();
        assertEquals(Frame.ofWords(1, Frame.WRITE, 1, 0x01), wire.requests.get(0));
        assertEquals(Frame.ofWords(3, Frame.WRITE, 1, 0x06), wire.requests.get(1));
        assertEquals(Frame.ofWords(16, Frame.WRITE, 2, 0x01), wire.requests.get(27));
        assertEquals(Frame.ofWords(3, Frame.WRITE, 2, Codes.CROSSING_CLOSED), wire.requests.get(28));
        assertTrue(watch.readings.containsAll(List.of(signal("D", Aspect.CAUTION), section("T", Occupancy.OCCUPIED))));
        assertEquals(List.of(), watch.notices);
        assertTrue(watch.link.statistics().stream()
                .allMatch(module -> module.identity().isPresent() && module.timeouts() == 0));
    }

    @Test
    void theCycleStaysNearTheWireLimitWithEverySignalClear() throws IOException {
        LinkWatch watch = bench.start();
        bench.station.infrastructure().signals().forEach(signal -> watch.show(signal.name(), Aspect.CLEAR));
        long before = watch.link.cycles();
        assertEquals(List.of(), watch.run(300));
        Duration cycle = Duration.ofSeconds(300).dividedBy(watch.link.cycles() - before);
        assertTrue(cycle.toMillis() < 1.1 * watch.link.wireLimit().toMillis(), cycle::toString);
        assertEquals(Aspect.CLEAR, bench.rack.shown("A"));
    }

    @Test
    void aBurstOfOutputsDoesNotStarveTheWatchdogs() throws IOException {
        LinkWatch watch = new LinkWatch(bench.station, wire);
        List<Signal> signals = bench.station.infrastructure().signals();
        signals.forEach(signal -> watch.link.send(new Output.Signal(signal.name(), Aspect.CLEAR)));
        watch.run(30);
        assertEquals(List.of(), watch.notices);
        assertTrue(signals.stream().allMatch(signal -> bench.rack.shown(signal.name()) == Aspect.CLEAR));
    }

    @Test
    void stopGoesFirstAndEveryOutputIsAnswered() throws IOException {
        LinkWatch watch = bench.start();
        wire.requests.clear();
        watch.link.send(DIVERGE_P);
        watch.link.send(new Output.Signal("A", Aspect.CLEAR));
        watch.link.send(new Output.Signal("S16", Aspect.STOP));
        assertEquals(
                Set.of(signal("S16", Aspect.STOP), signal("A", Aspect.CLEAR), point("P", PointPosition.DIVERGING)),
                Set.copyOf(watch.run(20)));
        assertEquals(List.of(Frame.ofWords(16, Frame.WRITE, 1, 0x01), THROW_P), wire.requests.subList(0, 2));
        assertEquals(1, wire.count(THROW_P));
    }

    @Test
    void aThrowThatCannotGoOutPromptlyIsDropped() throws IOException {
        LinkWatch watch = bench.start();
        watch.link.send(DIVERGE_P);
        wire.stall(2);
        assertTrue(watch.run(10).contains(point("P", null)));
        bench.modules.setFault(1, ModuleFault.SILENT);
        watch.await(section("V", Occupancy.UNKNOWN));
        watch.link.send(DIVERGE_P);
        bench.modules.setFault(1, ModuleFault.NONE);
        watch.run(10);
        assertEquals(0, wire.count(THROW_P));
    }

    @Test
    void aThrowIsDroppedWhenItsSectionIsLostMeanwhile() throws IOException {
        LinkWatch watch = bench.start();
        bench.modules.setFault(4, ModuleFault.SILENT);
        watch.link.send(new Output.Signal("S4", Aspect.STOP));
        watch.link.send(new Output.Point("Q", PointPosition.STRAIGHT));
        watch.await(section("T4", Occupancy.UNKNOWN), point("Q", null));
        assertEquals(0, wire.count(Frame.ofWords(2, Frame.WRITE, 1, Codes.STRAIGHT_OR_OFF)));
    }

    @Test
    void aResetModuleOfAnotherMakeIsNeverClearedAgainEither() throws IOException {
        String refusal = TappedWire.text(new Frame(1, Frame.READ_HOLDING + Frame.EXCEPTION, List.of(2)));
        wire.tamper = reply -> List.of(
                wire.requests
                                .get(wire.requests.size() - 1)
                                .equals(Frame.ofWords(1, Frame.READ_HOLDING, Codes.IDENTITY_REGISTER, 2))
                        ? refusal
                        : reply);
        LinkWatch watch = bench.start();
        watch.show("A", Aspect.CLEAR);
        assertEquals(List.of(), watch.run(10));
        assertEquals(0, wire.count(Frame.ofWords(1, Frame.WRITE, 1, Codes.KEEP_ALIVE)));
        while (wire.requests.get(wire.requests.size() - 1).address() == 1) {
            watch.poll();
        }
        bench.rack.powerCycle(1);
        assertEquals(List.of(signal("A", null), signal("A", Aspect.STOP)), watch.run(3));
    }

    @Test
    void anEmergencyThrowGoesOutUnderOccupation() throws IOException {
        bench.occupy("V", true);
        LinkWatch watch = bench.start();
        watch.link.send(DIVERGE_P);
        watch.await(point("P", PointPosition.DIVERGING));
    }

    @Test
    void aModuleWithOnlyPointsIsKeptAliveThroughAThrow() throws IOException {
        LinkWatch watch = bench.start();
        watch.link.send(new Output.Point("Q", PointPosition.STRAIGHT));
        watch.run(4);
        assertTrue(bench.rack.isDriven(ElementKind.POINT, "Q", PinRole.STRAIGHT));
        watch.run(3);
        wire.requests.clear();
        assertEquals(List.of(), watch.run(10));
        assertFalse(wire.requests.stream().anyMatch(sent -> sent.address() == 2 && sent.function() == Frame.WRITE));
    }

    @Test
    void aResetModuleIsFoundAndNeverClearedAgain() throws IOException {
        LinkWatch watch = bench.start();
        watch.link.send(DIVERGE_P);
        watch.show("A", Aspect.CLEAR);
        watch.run(10);
        bench.rack.powerCycle(1);
        wire.requests.clear();
        assertEquals(List.of(signal("A", null), point("P", null), signal("A", Aspect.STOP)), watch.run(30));
        assertEquals(0, wire.count(Frame.ofWords(1, Frame.WRITE, 1, Codes.of(Aspect.CLEAR))));
    }

    @Test
    void anAspectThatCannotBeShownOrADarkLampIsUnknown() throws IOException {
        LinkWatch watch = bench.start();
        watch.link.send(new Output.Signal("A", Aspect.FORTY_AND_CLEAR));
        assertEquals(List.of(signal("A", null), signal("A", Aspect.STOP)), watch.run(5));
        bench.rack.setContact(ElementKind.SIGNAL, "D", PinRole.LIT, false);
        assertEquals(List.of(signal("D", null)), watch.run(5));
    }

    @Test
    void aStallMakesEverythingUnknownAndDropsWaitingProceedAspects() throws IOException {
        LinkWatch watch = bench.start();
        watch.link.send(new Output.Signal("A", Aspect.CLEAR));
        wire.stall(10);
        assertTrue(watch.link.poll().containsAll(List.of(signal("A", null), section("T9", Occupancy.UNKNOWN))));
        assertTrue(watch.run(30).containsAll(List.of(signal("A", Aspect.STOP), section("T9", Occupancy.FREE))));
        assertEquals(0, wire.count(Frame.ofWords(1, Frame.WRITE, 1, Codes.of(Aspect.CLEAR))));
        assertEquals(32, watch.notices.size(), watch.notices::toString);
    }

    @Test
    void deadModulesAndTheirStopsDoNotStarveTheRest() throws IOException {
        LinkWatch watch = bench.start();
        watch.show("A", Aspect.CLEAR);
        for (int address = 4; address <= 12; address++) {
            bench.modules.setFault(address, ModuleFault.SILENT);
            watch.link.send(new Output.Signal("S" + address, Aspect.STOP));
            watch.link.send(new Output.Signal("R" + address, Aspect.STOP));
        }
        assertFalse(watch.run(60).contains(signal("A", null)));
        assertEquals(Aspect.CLEAR, bench.rack.shown("A"));
        assertEquals(9, watch.notices.size(), watch.notices::toString);
    }

    @Test
    void flushTriesEachWaitingOutputOnceAndReadsNothing() throws IOException {
        LinkWatch watch = bench.start();
        watch.show("S5", Aspect.CLEAR);
        bench.modules.setFault(4, ModuleFault.SILENT);
        watch.link.send(new Output.Signal("S4", Aspect.STOP));
        watch.link.send(new Output.Signal("S5", Aspect.STOP));
        wire.requests.clear();
        watch.link.flush();
        assertEquals(List.of(Frame.ofWords(4, Frame.WRITE, 1, 1), Frame.ofWords(5, Frame.WRITE, 1, 1)), wire.requests);
        assertEquals(Aspect.STOP, bench.rack.shown("S5"));
    }
}
