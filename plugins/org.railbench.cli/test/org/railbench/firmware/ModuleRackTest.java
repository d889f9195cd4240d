package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PinRole;
import org.railbench.simulator.modules.ModuleRack;

/** The junction's simulated modules by their elements' names. SameAsSimulatedTest covers their frames and pins. */
class ModuleRackTest {
    private static final long MILLISECOND = 1_000_000;

    private final ModuleRack rack;

    ModuleRackTest() throws IOException {
        rack = new ModuleRack(Bench.check(Bench.example("junction"))
                .stations()
                .get(0)
                .station()
                .orElseThrow());
    }

    @Test
    void eachKindOfSignalRestsAtItsOwnAspect() {
        assertEquals(List.of(Aspect.STOP, Aspect.SHUNTING_FORBIDDEN, Aspect.CAUTION), shown("1L", "Se9", "Př1L"));
        assertTrue(rack.isDriven(ElementKind.SIGNAL, "OPřL1", PinRole.WHITE));
    }

    @Test
    void aGroupClearsForOneMemberAndABroadcastReachesAllModules() {
        write(31, 3, 2);
        write(2, 1, 6);
        assertEquals(List.of(Aspect.STOP, Aspect.CLEAR, Aspect.CAUTION), shown("Lc1", "Lc2", "1L"));
        assertEquals(Optional.empty(), rack.answer(Frame.ofWords(Frame.BROADCAST, Frame.WRITE, 0, 1)));
        assertEquals(List.of(Aspect.STOP, Aspect.STOP), shown("Lc2", "1L"));
    }

    @Test
    void throwsEndAndTheWatchdogRunsOutWithoutAnyFrame() {
        write(3, 1, 2);
        write(3, 2, Codes.CROSSING_OPEN);
        write(4, 3, Codes.STRAIGHT_OR_OFF);
        rack.advanceTo(2999 * MILLISECOND);
        assertTrue(rack.isDriven(ElementKind.POINT, "1", PinRole.STRAIGHT));
        assertFalse(rack.isDriven(ElementKind.POINT, "1", PinRole.DIVERGING));
        rack.advanceTo(3999 * MILLISECOND);
        assertFalse(rack.isDriven(ElementKind.POINT, "1", PinRole.STRAIGHT));
        assertTrue(rack.isDriven(ElementKind.LEVEL_CROSSING, "P1", PinRole.OPEN));
        rack.advanceTo(4000 * MILLISECOND);
        assertFalse(rack.isDriven(ElementKind.LEVEL_CROSSING, "P1", PinRole.OPEN));
        assertEquals(Aspect.STOP, rack.shown("2L"));
        assertEquals(Codes.STRAIGHT_OR_OFF, read(4, Frame.READ_HOLDING, 3));
        rack.powerCycle(4);
        assertEquals(0, read(4, Frame.READ_HOLDING, 3));
    }

    @Test
    void aContactCountsOnceItHasLasted() {
        rack.setContact(ElementKind.SECTION, "W1", PinRole.OCCUPIED, true);
        assertEquals(Codes.OCCUPIED, read(1, Frame.READ_INPUT, 1));
        rack.advanceTo(10 * MILLISECOND);
        rack.setContact(ElementKind.SECTION, "W1", PinRole.OCCUPIED, false);
        rack.setContact(ElementKind.SECTION, "W1", PinRole.FREE, true);
        rack.advanceTo(15 * MILLISECOND);
        assertEquals(Codes.OCCUPIED, read(1, Frame.READ_INPUT, 1));
        rack.advanceTo(16 * MILLISECOND);
        assertEquals(Codes.FREE, read(1, Frame.READ_INPUT, 1));
    }

    private List<Aspect> shown(String... signals) {
        return Stream.of(signals).map(rack::shown).toList();
    }

    private void write(int address, int register, int code) {
        Frame request = Frame.ofWords(address, Frame.WRITE, register, code);
        assertEquals(Optional.of(request), rack.answer(request));
    }

    private int read(int address, int function, int register) {
        return rack.answer(Frame.ofWords(address, function, register, 1))
                .orElseThrow()
                .word(1);
    }
}
