package org.railbench.cegnet.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.status.Orientation;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.unit.Unit;

class InaugurationTest {
    private static final String MASTER = "Master 20 same";
    private static final String UNNAMED = "UnnamedUnit 127 unknown";

    @Test
    void everyConsistGetsItsAddressesAndOrientationsAtTheFirstAttempt() {
        int consists = Trams.forEveryConsist(1, consist -> {
            Trams trams = new Trams(consist).run(700);
            assertEquals(Trams.expectedPlaces(consist), trams.places(), trams::log);
            assertEquals(0, trams.told("cancel"), trams::log);
            trams.simulation().status().forEach(car -> car.readings().forEach(reading -> assertTrue(reading.valid())));
        });
        assertEquals(258, consists);
    }

    @Test
    void theMessagesOfAnInaugurationComeInThePublishedOrderWithTheMastersHeader() {
        Trams trams = new Trams(Trams.consist(3, 0b010, 0));
        List<String> seen = new ArrayList<>();
        trams.simulation()
                .tap(
                        trams.simulation().car("2"),
                        (nanos, frame) -> ControlKind.onPort(frame.port())
                                .filter(kind -> kind != ControlKind.HEARTBEAT)
                                .ifPresent(kind -> seen.add(kind.number() + " from "
                                        + (frame.source().address() & 0xFF) + " "
                                        + Protocol.portText(frame.sourcePort()) + " to "
                                        + (frame.destination().address() & 0xFF)
                                        + ", words " + (frame.payload().length / 2 - 3))));
        trams.run(1000);
        assertEquals(
                List.of(
                        "3 from 127 0xC002 to 255, words 2",
                        "10 from 20 0xC002 to 255, words 11",
                        "11 from 127 0xC001 to 20, words 16",
                        "12 from 20 0xC002 to 255, words 16",
                        "13 from 24 0xC001 to 20, words 0"),
                seen);
    }

    @Test
    void aMessageLostAtAnyStepOnAnyLinkEndsInATimeOutAndASecondAttempt() {
        Consist consist = Trams.consist(5, 0b01101, 2);
        for (ControlKind kind : List.of(
                ControlKind.REQUEST, ControlKind.LAST_FOUND, ControlKind.SWITCH_TO_SLAVE, ControlKind.COMPLETE)) {
            for (int hop = 0; hop < 4; hop++) {
                Trams trams = new Trams(consist);
                int[] toPass = {hop};
                trams.simulation().lose(frame -> frame.port() == kind.port() && toPass[0]-- == 0, 1);
                trams.run(540);
                assertFalse(trams.places().contains(MASTER), trams::log);
                trams.run(1000).expectTold("car3: cancels the consist: master's time-out");
                assertEquals(Trams.expectedPlaces(consist), trams.places(), trams::log);
            }
        }
    }

    @Test
    void veryShortAndVeryLongTimesStillFormAConsistThatStands() {
        for (Timeouts times : List.of(
                new Timeouts(20, 40, 40, 20), new Timeouts(5000, 40, 40, 20), new Timeouts(20, 5000, 5000, 5000))) {
            PortMap map = Trams.map(new Settings(ByteOrder.LITTLE_ENDIAN, Checksum.SUM16, 7, times, Map.of()));
            Consist consist = Trams.consist(map, 5, 0b00110, 4);
            Trams trams = new Trams(consist).run(20_000);
            assertEquals(Trams.expectedPlaces(consist), trams.places(), trams::log);
            assertEquals(0, trams.told("cancel") + trams.told("outage"), trams::log);
        }
    }

    @Test
    void aLearningSlaveGivesUpWhenItsMasterDies() {
        Trams trams = new Trams(Trams.consist(2, 0, 0)).then("lose 11").run(400);
        assertEquals("LearningSlave 127 unknown", trams.places().get(1));
        trams.then("fail 1").run(600).expectTold("car2: cancels the consist: slave's time-out");
        assertEquals(UNNAMED, trams.places().get(1));
    }

    @Test
    void slavesThatMissTheCancellationStillGiveUpTheirAddresses() {
        Trams.formed(3).then("lose 3", "withdraw 1").run(1000).expect(UNNAMED, UNNAMED, UNNAMED);
    }

    @Test
    void aMasterThatMissesTheCancellationLearnsOfItFromAHeartbeat() {
        Trams.formed(2)
                .then("lose 3", "cancel 2")
                .run(1000)
                .expectTold("car1: cancels the consist: new unit on interface 2")
                .expect(MASTER, "Slave 22 same");
    }

    @Test
    void twoMastersFormNothingUntilOneWithdraws() {
        for (int pair = 0; pair < 25; pair++) {
            int first = pair / 5;
            int second = pair % 5;
            if (first != second) {
                Consist consist = Trams.consist(5, 0b10010, second);
                Trams trams = new Trams(consist).then("master " + (first + 1));
                List<Integer> ports = new ArrayList<>();
                trams.simulation().tap(trams.simulation().car("1"), (nanos, frame) -> ports.add(frame.port()));
                trams.run(1500).expectTold("cancels the consist: several masters");
                assertEquals(0, trams.told("Master at") + trams.told("Slave at"), trams::log);
                assertTrue(ports.contains(0xC000));
                trams.then("withdraw " + (first + 1)).run(1000);
                assertEquals(Trams.expectedPlaces(consist), trams.places(), trams::log);
            }
        }
    }

    @Test
    void aSecondCabBreaksUpAFormedConsist() {
        Trams trams = Trams.formed(3).then("master 3").run(2000).expectTold("several masters");
        assertEquals(1, trams.told("Master at"), trams::log);
        assertTrue(
                trams.simulation().status().stream().allMatch(car -> car.role().isEmpty()));
    }

    @Test
    void changingTheCabRenumbersTheConsist() {
        new Trams(Trams.consist(3, 0b100, 0))
                .run(1000)
                .then("cab 3")
                .run(1000)
                .expect("Slave 24 opposite", "Slave 22 opposite", MASTER);
    }

    @Test
    void aNewCarAtEitherEndIsTakenIn() {
        Trams.formed(2)
                .then("couple reversed")
                .run(2000)
                .expectTold("car2: cancels the consist: new unit on interface 2")
                .expect(MASTER, "Slave 22 same", "Slave 24 opposite")
                .then("couple front")
                .run(2000)
                .expectTold("car1: cancels the consist: new unit on interface 1")
                .expect("Slave 19 same", MASTER, "Slave 22 same", "Slave 24 opposite");
    }

    @Test
    void aSixthCarKeepsTheConsistFromForming() {
        for (String event : List.of("couple", "couple front")) {
            Trams trams = Trams.formed(5).then(event).run(2000).expectTold("slave table error");
            assertEquals(1, trams.told("Master at"), trams::log);
        }
    }

    @Test
    void anotherProtocolVersionIsRefused() {
        Settings other = new Settings(ByteOrder.BIG_ENDIAN, Checksum.CRC16, 2, Timeouts.DEFAULT, Map.of());
        Trams trams = new Trams(Trams.consist(2, 0, 0), Trams.type("newer", Trams.map(other)));
        trams.then("couple newer").run(2000).expectTold("car3: cancels the consist: wrong protocol version");
        assertEquals(0, trams.told("Master at"));
    }

    @Test
    void aUnitThatIsDeadFromTheStartIsLeftOut() {
        new Trams(Trams.consist(3, 0b100, 0))
                .then("fail 2")
                .run(1000)
                .expect(MASTER, "Bypassed 127 unknown", "Slave 22 opposite");
    }

    @Test
    void aUnitThatDiesIsAnOutageWhileTheOthersCarryOn() {
        Trams trams = Trams.formed(3).then("fail 2").run(2000);
        trams.expect(MASTER, "Bypassed, outage 22 unknown", "Slave 24 same");
        assertEquals(0, trams.told("cancel"));
        assertFalse(trams.quickMessageOf(2).valid());
        assertTrue(trams.quickMessageOf(3).valid());
        trams.then("cancel 1").run(1000).expect(MASTER, "Bypassed 22 unknown", "Slave 22 same");
        trams.then("recover 2").run(2000).expect(MASTER, "Slave 22 same", "Slave 24 same");
    }

    @Test
    void slavesDoNotOutliveTheirMaster() {
        Trams.formed(3).then("fail 1").run(1000).expect("Bypassed 20 unknown", UNNAMED, UNNAMED);
    }

    @Test
    void uncouplingShortensTheConsistButABrokenCableStaysAnOutage() {
        Trams.formed(3).then("uncouple 2").run(2000).expect(MASTER, "Slave 22 same", UNNAMED);
        Trams.formed(3)
                .then("cut 2")
                .run(2000)
                .expect(MASTER, "Slave 22 same", "UnnamedUnit, outage 127 unknown")
                .then("join 2")
                .run(2000)
                .expect(MASTER, "Slave 22 same", "Slave 24 same");
    }

    @Test
    void afterAnyStormOfEventsNoSlaveFacesTheWrongWayAndTheConsistFormsAgain() {
        List<String> verbs =
                List.of("cab", "master", "withdraw", "cancel", "fail", "recover", "cut", "join", "uncouple");
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Consist consist = Trams.consist(5, random.nextInt(32), random.nextInt(5));
            Trams trams = new Trams(consist).run(345);
            trams.simulation()
                    .lose(frame -> trams.simulation().now() < 3 * Nanos.SECOND && random.nextInt(12) == 0, 999_999);
            while (trams.simulation().now() < 3 * Nanos.SECOND) {
                trams.run(random.nextInt(random.nextBoolean() ? 10 : 400));
                expectTrueOrientations(trams);
                trams.then(verbs.get(random.nextInt(verbs.size())) + " " + (1 + random.nextInt(4)));
            }
            trams.then("join 1", "join 2", "join 3", "join 4", "cab " + (consist.master() + 1));
            trams.simulation().cars().stream()
                    .filter(car -> car.unit().isEmpty())
                    .forEach(trams.simulation()::switchOn);
            assertEquals(Trams.expectedPlaces(consist), trams.run(2500).places(), trams::log);
        }
    }

    private static void expectTrueOrientations(Trams trams) {
        List<SimulatedCar> cars = trams.simulation().cars();
        for (SimulatedCar car : cars) {
            car.unit().flatMap(Unit::place).ifPresent(place -> {
                SimulatedCar master = cars.stream()
                        .filter(any ->
                                any.member().mac() == place.table().master().mac())
                        .findFirst()
                        .orElseThrow();
                assertEquals(Orientation.sameIf(master.front() == car.front()), place.orientation(), trams::log);
            });
        }
    }
}
