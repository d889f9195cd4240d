package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.Pin;

/** Faults, on Lhota's module 1: signal L is register 1, and point 1 is register 2. */
class FailSafeTest {
    private static final int RED = 1;
    private static final int GREEN = 1 << 1;
    private static final int STRAIGHT = 1 << 6;
    private static final String CLEAR = ":010600010002F6\r\n";

    private static List<Bench> lhota;

    @BeforeAll
    static void build(@TempDir Path output) throws Exception {
        lhota = Bench.build(Bench.example("lhota"), output);
    }

    @Test
    void corruptAndForeignFramesAreIgnored() throws IOException {
        try (Board board = lhota.get(0).start()) {
            for (String frame : List.of(
                    ":010600010002F7\r\n",
                    ":020600010002F5\r\n",
                    ":010600010002F6\n",
                    ":010600010002F60\r\n",
                    ":01FF\r\n",
                    ":01860277\r\n")) {
                assertEquals("", board.exchange(frame), frame);
                assertEquals(RED, board.drivenPins(), frame);
            }
            assertEquals(CLEAR, board.exchange(CLEAR));
        }
    }

    @Test
    void overlongFramesNoiseAndOverrunsAreSurvived() throws IOException {
        try (Board board = lhota.get(0).start()) {
            assertEquals(":01860376\r\n", board.exchange(Board.text(new Frame(1, 6, Collections.nCopies(252, 2)))));
            assertEquals("", board.exchange(Board.text(new Frame(1, 6, Collections.nCopies(253, 2)))));
            // Its length, counted in one byte, is that of a sound write.
            assertEquals("", board.exchange(":010600010002" + "00".repeat(256) + "F6\r\n"));
            assertEquals(
                    "",
                    board.exchange(new Random(1)
                            .ints(2000, 0, 256)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining())));
            board.tamper("master.txbaud = 2400");
            board.queue(":\0\0\0");
            board.runMillis(30);
            board.tamper("master.txbaud = 9600\nintcon = 0x40");
            assertEquals("", board.exchange(CLEAR));
            board.tamper("intcon = 0xC0");
            board.runMillis(1);
            assertEquals(RED, board.drivenPins());
            assertEquals(CLEAR, board.exchange(CLEAR));
            assertEquals(GREEN, board.drivenPins());
        }
    }

    @Test
    void onlyWritesKeepASignalClear() throws IOException {
        try (Board board = lhota.get(0).start()) {
            board.write(1, 2);
            board.runMillis(2900);
            board.write(2, Codes.KEEP_ALIVE);
            long fed = board.micros() - 20_000;
            while (board.micros() < fed + 2_800_000) {
                board.assertReads(Frame.READ_HOLDING, 1, 2);
                board.send(Board.text(Frame.ofWords(0, 6, 1, Codes.KEEP_ALIVE)));
            }
            board.runUntil(fed + 2_980_000);
            assertEquals(GREEN, board.drivenPins());
            board.runUntil(fed + 3_010_000);
            assertEquals(RED, board.drivenPins());
            board.write(1, Codes.KEEP_ALIVE);
            board.assertReads(Frame.READ_HOLDING, 1, 1);
        }
    }

    @Test
    void aBroadcastCanOnlyCommandStop() throws IOException {
        try (Board board = lhota.get(0).start()) {
            assertEquals("", board.exchange(Board.text(Frame.ofWords(0, 6, 1, 2))));
            assertEquals("", board.exchange(Board.text(Frame.ofWords(0, 6, 2, 0x11))));
            assertEquals(RED, board.drivenPins());
            board.write(1, 2);
            board.write(2, 0x11);
            board.send(Board.text(Frame.ofWords(0, 6, 999, 1)));
            board.assertReads(Frame.READ_HOLDING, 1, 1);
            assertEquals(RED | STRAIGHT, board.drivenPins());
        }
    }

    @Test
    void aGroupSignalObeysExactlyOneMember() throws IOException {
        int otherRed = 1 << 3;
        try (Board board = lhota.get(1).start()) {
            for (int[] step : new int[][] {{1, 2, GREEN}, {2, 2, RED}, {1, 1, GREEN}, {1, 6, RED}, {1, 0x22, GREEN}}) {
                board.write(step[0], step[1]);
                assertEquals(otherRed | step[2], board.drivenPins());
            }
        }
    }

    @Test
    void anyDamagedEepromByteGivesRedAndSilence() throws IOException {
        Bench bench = lhota.get(0);
        byte[] eeprom = ModuleTable.of(bench.station(), bench.module()).eeprom();
        for (int cell : new int[] {0, 1, 2, 4, 7, 12, 80, 126, 127}) {
            try (Board board = new Board(bench.hex(), bench.module(), 9600)) {
                board.tamper("eeData[" + cell + "] = " + (eeprom[cell] & 0xFF ^ 0x10));
                board.runMillis(20);
                assertRedAndSilent(board);
            }
        }
    }

    @Test
    void soDoesAnEepromThatWasNeverWritten(@TempDir Path folder) throws IOException {
        Bench bench = lhota.get(0);
        String program = Files.readString(bench.hex()).replaceAll(":1042.*\r\n", "");
        try (Board board = new Bench(
                        bench.station(), bench.module(), Files.writeString(folder.resolve("m.hex"), program))
                .start()) {
            assertRedAndSilent(board);
        }
    }

    @Test
    void soDoesDamageInService() throws IOException {
        try (Board board = lhota.get(0).start()) {
            board.write(1, 2);
            board.write(2, 0x11);
            board.tamper("eeData[100] = 0");
            board.runMillis(540);
            assertRedAndSilent(board);
        }
    }

    @Test
    void aHangResetsTheChip() throws IOException {
        try (Board board = lhota.get(0).start()) {
            board.write(1, 2);
            // Jumps to an endless loop in the last word of program memory.
            board.tamper("BreakOnReset = false\nintcon = 0\nromData[0x7FF] = 0x2FFF\npclath = 7\npcl = 0xFF");
            board.runMillis(400);
            assertTrue(board.takeReceived().contains("Watch Dog"), "gpsim's notice of the reset");
            assertEquals(RED, board.drivenPins());
            board.assertReads(Frame.READ_HOLDING, 1, 1);
        }
    }

    @Test
    void aBouncingContactIsNotBelieved() throws IOException {
        List<Pin> contacts = lhota.get(0).module().registers().get(2).pins();
        String read = Board.text(Frame.ofWords(1, 4, 1, 1));
        try (Board board = lhota.get(0).start()) {
            board.setContact(contacts.get(1), true);
            board.runMillis(10);
            board.queue(read);
            board.runUntil(board.micros() + board.sendingMicros(read.length()) - 4000);
            board.setContact(contacts.get(1), false);
            board.setContact(contacts.get(0), true);
            board.runMillis(30);
            assertEquals(":0104020001F8\r\n", board.takeReceived());
            board.assertReads(Frame.READ_INPUT, 1, Codes.FREE);
        }
    }

    @Test
    void theModuleAndItsSheetNameTheSameChecksum() throws IOException {
        Bench bench = lhota.get(2);
        int checksum = ModuleTable.of(bench.station(), bench.module()).checksum();
        assertTrue(Files.readString(bench.hex().resolveSibling("module-3.txt"))
                .contains("checksum %04X".formatted(checksum)));
        try (Board board = bench.start()) {
            assertEquals(
                    Board.text(new Frame(3, 3, List.of(4, 0, 1, checksum >> 8, checksum & 0xFF))),
                    board.exchange(Board.text(Frame.ofWords(3, 3, Codes.IDENTITY_REGISTER, 2))));
            board.assertReads(Frame.READ_HOLDING, Codes.IDENTITY_REGISTER, 1);
            board.assertReads(Frame.READ_HOLDING, Codes.IDENTITY_REGISTER + 1, checksum);
        }
    }

    private static void assertRedAndSilent(Board board) {
        assertEquals(RED, board.drivenPins());
        assertEquals("", board.exchange(CLEAR));
        board.runMillis(300);
        assertEquals(RED, board.drivenPins());
        assertEquals(0, board.levels() & Board.BUS_DRIVER);
    }
}
