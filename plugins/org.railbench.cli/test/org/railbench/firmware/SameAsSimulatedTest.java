package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.simulator.modules.SimulatedModule;

/** Gives the firmware and the simulated module the same random characters, contacts and silences. */
class SameAsSimulatedTest {
    private static final int STEPS = 100;
    /** Between them, these have every kind of register and board in the junction. */
    private static final List<Integer> JUNCTION_MODULES = List.of(3, 10, 14, 15, 26, 32);
    /** No whole number of slots, with or without the wait for a reply, comes near a watchdog or throw time. */
    private static final int SLOT_MICROS = 140_000;

    private static final int REPLY_MICROS = 100_000;
    /** The firmware's clock starts once it has checked its table. */
    private static final int START_MICROS = 14_000;

    private static final int FLASH_HALF_MICROS = 556_000;
    private static final int FLASH_DOUBT_MICROS = 10_000;
    private static final int[] CODES = {
        1, 1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 0x10, 0x10, 0x11, 0x11, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x29, 0x29
    };

    @TestFactory
    Stream<DynamicTest> repliesAndPinsAgree(@TempDir Path output) throws Exception {
        return Bench.all(output)
                .filter(bench ->
                        bench.station().infrastructure().wiring().modules().size() < 10
                                || JUNCTION_MODULES.contains(bench.module().address()))
                .map(bench -> DynamicTest.dynamicTest(bench.toString(), () -> compare(bench)));
    }

    private static void compare(Bench bench) throws IOException {
        Random random = new Random(bench.toString().hashCode());
        SimulatedModule model = new SimulatedModule(bench.station(), bench.module());
        model.powerUp(START_MICROS * 1000L);
        FrameReader reader = new FrameReader();
        try (Board board = bench.start()) {
            long end = 0;
            for (int step = 0; step < STEPS; step++) {
                changeContacts(bench, board, model, random);
                String characters = garble(Board.text(request(bench, random)), random);
                end += SLOT_MICROS * (random.nextInt(25) == 0 ? 1 + random.nextInt(35) : 1);
                board.runUntil(end - board.sendingMicros(characters.length()));
                board.send(characters);
                board.runUntil(end + REPLY_MICROS);

                long now = end * 1000;
                StringBuilder expected = new StringBuilder();
                characters
                        .chars()
                        .forEach(character -> reader.accept((byte) character)
                                .flatMap(frame -> model.answer(frame, now))
                                .ifPresent(reply -> expected.append(Board.text(reply))));
                String what = bench + ", step " + step + ", after " + characters;
                assertEquals(expected.toString(), board.takeReceived(), what);
                long sinceFlash = (board.micros() - START_MICROS + FLASH_DOUBT_MICROS) % FLASH_HALF_MICROS;
                if (sinceFlash > 2 * FLASH_DOUBT_MICROS) {
                    assertEquals(model.drivenPins(board.micros() * 1000), board.drivenPins(), what);
                }
            }
        }
    }

    private static void changeContacts(Bench bench, Board board, SimulatedModule model, Random random) {
        for (Register register : bench.module().registers()) {
            for (Pin pin : register.pins()) {
                if (register.direction() == Register.Direction.READ && random.nextInt(4) == 0) {
                    boolean active = random.nextBoolean();
                    board.setContact(pin, active);
                    model.setContacts(ChipPins.mask(pin), active, board.micros() * 1000);
                }
            }
        }
    }

    private static Frame request(Bench bench, Random random) {
        List<Register> registers = bench.module().registers();
        Register register = registers.get(random.nextInt(registers.size()));
        int address = usually(random, bench.module().address(), random.nextBoolean() ? 0 : random.nextInt(256));
        int function = register.direction() == Register.Direction.READ
                ? Frame.READ_INPUT
                : pick(random, Frame.WRITE, Frame.WRITE, Frame.READ_HOLDING);
        int number = usually(
                random,
                register.number(),
                pick(random, register.number(), Codes.IDENTITY_REGISTER) + random.nextInt(-1, 3));
        int value = function == Frame.WRITE
                ? usually(random, pick(random, CODES), random.nextInt(0x130))
                : usually(random, pick(random, 1, 1, 2, random.nextInt(18)), pick(random, 0, 125, 126, 0x101));
        Frame frame = Frame.ofWords(
                address, usually(random, function, pick(random, 3, 4, 6, random.nextInt(256))), number, value, 0);
        return new Frame(address, frame.function(), frame.data().subList(0, usually(random, 4, random.nextInt(7))));
    }

    private static String garble(String frame, Random random) {
        int place = random.nextInt(frame.length());
        String noise = String.valueOf((char) usually(random, "/09:@AFG`afg\r\n".charAt(random.nextInt(14)), 0xB1));
        return switch (random.nextInt(25)) {
            case 0 -> frame.substring(0, place) + noise + frame.substring(place + 1);
            case 1 -> frame.substring(0, place) + noise + frame.substring(place);
            case 2 -> frame.substring(0, place) + frame.substring(place + 1);
            case 3 -> frame.substring(0, Math.min(place, 7)) + frame;
            case 4, 5 -> frame.toLowerCase(Locale.ROOT);
            default -> frame;
        };
    }

    private static int usually(Random random, int usual, int rare) {
        return random.nextInt(10) == 0 ? rare : usual;
    }

    private static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
