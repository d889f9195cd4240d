package org.railbench.cegnet.unit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Control;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;
import org.railbench.cegnet.wire.Reason;
import org.railbench.cegnet.wire.SlaveTable;

/** One unit, whose neighbour at end A is played by hand: for what no sound neighbour would send. */
class UnitTest {
    private static final Settings SETTINGS = Settings.DEFAULT;
    private static final Member MASTER = new Member(Addresses.MASTER, 1);
    private static final Member SELF = new Member(Addresses.at(1), 2);
    private static final SlaveTable EMPTY = new SlaveTable(MASTER, List.of());

    private final List<Frame> sent = new ArrayList<>();
    private final Unit unit = new Unit(
            PortMap.DEFAULT,
            SELF.mac(),
            (end, frame) -> {
                if (end == End.A && frame.port() != ControlKind.HEARTBEAT.port()) {
                    sent.add(frame);
                }
                return 0;
            },
            (time, event) -> {},
            0);
    private long now = Nanos.SECOND;

    private void hear(Member from, int port, byte[] payload) {
        unit.receive(End.A, new Frame(from, Frame.TO_ALL, 0xC002, port, payload), now);
        now += Nanos.ofMillis(2);
        unit.tick(now);
    }

    private void hear(Control control) {
        hear(MASTER, control.kind().port(), control.pack(SETTINGS));
    }

    private void learn() {
        hear(Control.naming(ControlKind.HEARTBEAT, Addresses.MASTER, SETTINGS));
        hear(Control.listing(ControlKind.REQUEST, EMPTY, SETTINGS));
        assertEquals(UnitState.LEARNING_SLAVE, unit.state());
        sent.clear();
    }

    private void becomeSlave() {
        learn();
        hear(Control.listing(ControlKind.SWITCH_TO_SLAVE, EMPTY.with(List.of(SELF)), SETTINGS));
        assertEquals(UnitState.SLAVE, unit.state());
    }

    @Test
    void aTableThatDoesNotListTheSlaveIsAnsweredWith3And1() {
        learn();
        hear(Control.listing(
                ControlKind.SWITCH_TO_SLAVE, EMPTY.with(List.of(new Member(SELF.address(), 3))), SETTINGS));
        assertEquals(UnitState.UNNAMED_UNIT, unit.state());
        assertEquals(List.of(0xC003, 0xC001), sent.stream().map(Frame::port).toList());
        assertArrayEquals(
                new int[] {9, 5},
                Datagram.unpack(sent.get(0).payload(), SETTINGS).orElseThrow().words());
    }

    @Test
    void aSecondRequestWhileLearningEndsTheLessonWithoutAWord() {
        learn();
        hear(Control.listing(ControlKind.REQUEST, EMPTY, SETTINGS));
        assertEquals(UnitState.UNNAMED_UNIT, unit.state());
        assertEquals(List.of(), sent);
    }

    @Test
    void theMastersCommandsAreTakenFromTheMasterOnly() {
        becomeSlave();
        byte[] commands = new Datagram(1, new int[15]).pack(SETTINGS);
        hear(new Member(Addresses.MASTER, 99), 0xC005, commands);
        unit.receive(End.B, new Frame(MASTER, Frame.TO_ALL, 0xC002, 0xC005, commands), now);
        hear(MASTER, 0xC005, new Datagram(1, new int[14]).pack(SETTINGS));
        assertFalse(unit.readings(Addresses.MASTER).get(0).valid());
        hear(MASTER, 0xC005, commands);
        assertTrue(unit.readings(Addresses.MASTER).get(0).valid());
    }

    @Test
    void theCounterMayWrapButNotStandStill() {
        becomeSlave();
        IntStream.of(0xFFFE, 0xFFFF, 0, 1)
                .forEach(counter -> hear(MASTER, 0xC005, new Datagram(counter, new int[15]).pack(SETTINGS)));
        assertEquals(
                new Counts(4, 0, 0, 0), unit.readings(Addresses.MASTER).get(0).counts());
        IntStream.range(0, 50).forEach(again -> hear(MASTER, 0xC005, new Datagram(1, new int[15]).pack(SETTINGS)));
        assertFalse(unit.readings(Addresses.MASTER).get(0).valid());
    }

    @Test
    void mutatedControlMessagesNeverGiveAnUnsoundPlace() {
        Random random = new Random(3);
        List<Control> valid = List.of(
                Control.listing(ControlKind.REQUEST, EMPTY, SETTINGS),
                Control.listing(ControlKind.SWITCH_TO_SLAVE, EMPTY.with(List.of(SELF)), SETTINGS),
                Control.listing(ControlKind.LAST_FOUND, EMPTY.with(List.of(SELF)), SETTINGS),
                Control.naming(ControlKind.HEARTBEAT, Addresses.MASTER, SETTINGS),
                Control.cancel(Reason.APPLICATION, UnitState.MASTER, SETTINGS),
                Control.complete(SETTINGS));
        int formed = 0;
        for (int round = 0; round < 20_000; round++) {
            Control control = valid.get(random.nextInt(valid.size()));
            int[] words = Arrays.copyOf(
                    control.words(), random.nextInt(8) == 0 ? random.nextInt(30) : control.words().length);
            if (words.length > 0 && random.nextBoolean()) {
                words[random.nextInt(words.length)] ^= 1 << random.nextInt(16);
            }
            hear(new Control(control.kind(), random.nextInt(20) == 0 ? 2 : 1, words));
            unit.commandMaster(round / 500 % 2 == 1, now);
            if (unit.place().isPresent()) {
                formed++;
                SlaveTable table = unit.place().get().table();
                assertTrue(table.isSound() && table.members().contains(new Member(unit.address(), SELF.mac())));
            }
        }
        assertTrue(formed > 0);
    }
}
