package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;

/** The firmware's times, counted in simulated cycles, so the load on the machine cannot change them. */
class CyclesTest {
    private static final int SAMPLE_MICROS = 10;

    @TempDir
    Path output;

    @Test
    void lampsFlash54TimesAMinuteAndAreLitHalfOfIt() throws Exception {
        int yellow = 1 << 2;
        try (Board board = lhota(9600).start()) {
            board.write(1, 5);
            List<Long> changes = new ArrayList<>();
            while (changes.size() < 11) {
                changes.add(awaitChange(board, yellow, 2000));
                board.write(1, Codes.KEEP_ALIVE);
            }
            assertEquals(54, 5 * 60e6 / (changes.get(10) - changes.get(0)), 0.1);
            assertEquals(556_000, changes.get(1) - changes.get(0), 4000);
        }
    }

    @Test
    void aCoilIsDrivenForTheThrowTimeAndNeverWithTheOther() throws Exception {
        int bothCoils = 1 | 1 << 8;
        try (Board board = Bench.build(Bench.limits(), output).get(1).start()) {
            for (int code : new int[] {0x10, 0x11, 0x10}) {
                board.send(Board.text(Frame.ofWords(247, Frame.WRITE, 0, code)));
                long sent = board.micros();
                // In steps as short as the gap between two writes to the ports.
                while (board.micros() < sent + 3000) {
                    board.runUntil(board.micros() + 3);
                    assertNotEquals(bothCoils, board.drivenPins());
                }
                assertEquals(code == 0x10 ? 1 : 1 << 8, board.drivenPins());
                board.runUntil(sent + 100_000);
            }
            long left = -board.micros() + awaitChange(board, 1, 1000);
            assertEquals(200_000, left, 4000);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1200, 2400, 4800, 9600, 19200})
    void theBusIsDrivenFromAfterTheRequestUntilAfterTheLastStopBit(int baud) throws Exception {
        try (Board board = lhota(baud).start()) {
            Frame request = Frame.ofWords(1, Frame.WRITE, 1, 2);
            double bit = 1e6 / baud;
            board.send(Board.text(request).strip());
            board.queue("\r\n");
            // A line feed's last data bit is low, so a line's last rise starts the last stop bit.
            long requestStop = 0;
            long replyStop = 0;
            long taken = 0;
            long deadline = board.micros() + board.sendingMicros(25);
            int before = board.levels();
            while ((taken == 0 || (before & Board.BUS_DRIVER) != 0) && board.micros() < deadline) {
                board.runUntil(board.micros() + Math.round(bit / 8));
                int now = board.levels();
                requestStop = (now & ~before & Board.RX) == 0 ? requestStop : board.micros();
                replyStop = (now & ~before & Board.TX) == 0 ? replyStop : board.micros();
                taken = (now & ~before & Board.BUS_DRIVER) == 0 ? taken : board.micros();
                before = now;
            }
            assertEquals(Board.text(request), board.takeReceived());
            assertTrue(taken > requestStop + bit, "taken too early");
            assertEquals(2.2, (board.micros() - replyStop) / bit, 1.1, "bits from the stop bit's start to release");
        }
    }

    @Test
    void aReplyStartsWithinTwoMilliseconds() throws Exception {
        long read = slowestReply(lhota(9600), Frame.ofWords(1, Frame.READ_INPUT, 1, 2));
        long write = slowestReply(lhota(9600), Frame.ofWords(1, Frame.WRITE, 1, 2));
        long full = slowestReply(Bench.build(Bench.limits(), output).get(0), Frame.ofWords(1, Frame.WRITE, 263, 2));
        String figures = "Cycles to the reply: read %d, write %d, last of a full table %d".formatted(read, write, full);
        System.out.println(figures);
        assertTrue(Math.max(full, Math.max(read, write)) < 2000, figures);
    }

    /** From the start of the request's last stop bit to the reply's first start bit, all round the 2 ms tick. */
    private static long slowestReply(Bench bench, Frame request) throws IOException {
        long slowest = 0;
        try (Board board = bench.start()) {
            for (int round = 1; round <= 10; round++) {
                board.runUntil(round * 100_200L);
                board.send(Board.text(request).replace("\n", ""));
                board.queue("\n");
                long stopBit = 0;
                long deadline = board.micros() + 10_000;
                for (int now = board.levels();
                        (now & Board.TX) != 0 && board.micros() < deadline;
                        now = board.levels()) {
                    stopBit = (now & Board.RX) == 0 ? board.micros() : stopBit;
                    board.runUntil(board.micros() + SAMPLE_MICROS);
                }
                slowest = Math.max(slowest, board.micros() - stopBit);
            }
        }
        return slowest;
    }

    private static long awaitChange(Board board, int pin, int stepMicros) {
        int before = board.drivenPins() & pin;
        long deadline = board.micros() + 1_000_000;
        while ((board.drivenPins() & pin) == before) {
            assertTrue(board.micros() < deadline, "the pin does not change");
            board.runUntil(board.micros() + stepMicros);
        }
        return board.micros();
    }

    private Bench lhota(int baud) throws Exception {
        return Bench.build(
                        Bench.example("lhota").replaceFirst("module 1", "bus { baud " + baud + " } module 1"), output)
                .get(0);
    }
}
