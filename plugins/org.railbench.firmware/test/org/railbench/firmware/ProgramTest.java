package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The assembled program that ships in the product. */
class ProgramTest {
    private static final Path ROOT = Path.of(System.getProperty("railbench.root"));
    private static final Path SHIPPED =
            ROOT.resolve("plugins/org.railbench.firmware/src/org/railbench/firmware/module.hex");
    private static final int PROGRAM_WORDS = 2048;
    private static final int INTERRUPT_VECTOR = 4;

    private final SortedMap<Integer, Byte> memory;

    ProgramTest() throws IOException {
        memory = IntelHex.parse(Files.readString(SHIPPED));
    }

    @Test
    void isWhatTheSourceAssemblesTo(@TempDir Path folder) throws Exception {
        Path assembled = folder.resolve("module.hex");
        Process assembler = new ProcessBuilder(
                        ROOT.resolve("releng/assemble-firmware").toString(), assembled.toString())
                .redirectErrorStream(true)
                .start();
        assertEquals(List.of(), assembler.inputReader().lines().toList());
        assertEquals(0, assembler.waitFor());
        assertEquals(memory, IntelHex.parse(Files.readString(assembled)), "Run releng/assemble-firmware");
    }

    @Test
    void takesTheRoomThatTheManualSays() throws IOException {
        int words = memory.headMap(2 * PROGRAM_WORDS).size() / 2;
        assertTrue(words < 0.8 * PROGRAM_WORDS);
        assertTrue(Files.readString(ROOT.resolve("docs/firmware.md")).contains(words + " of 2,048 words"));
    }

    @Test
    void isConfiguredForTheBoard() {
        // Internal clock with both pins free, reset pin, watchdog, power-up timer, brown-out; no low-voltage mode.
        assertEquals(0x3F74, word(0x2007));
    }

    /** The chip's stack wraps round without a sign, and only if an interrupt meets the deepest call. */
    @Test
    void neverNeedsMoreThanTheEightStackLevels() {
        int levels = callDepth(0) + 1 + callDepth(INTERRUPT_VECTOR);
        assertTrue(levels > 2 && levels <= 8, levels + " levels");
    }

    private int callDepth(int entry) {
        int deepest = 0;
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(entry));
        while (!open.isEmpty()) {
            int address = open.pop();
            if (seen.add(address)) {
                open.addAll(successors(address));
                if (word(address) >> 11 == 0b100) {
                    deepest = Math.max(deepest, 1 + callDepth(word(address) & 0x7FF));
                }
            }
        }
        return deepest;
    }

    private List<Integer> successors(int address) {
        int word = word(address);
        if (word >> 11 == 0b101) {
            return List.of(word & 0x7FF);
        }
        // RETURN, RETFIE, RETLW, and the jumps into tables of RETLW
        if (List.of(0x0008, 0x0009, 0x0782, 0x0082).contains(word) || word >> 10 == 0b1101) {
            return List.of();
        }
        // BTFSC and BTFSS, DECFSZ, INCFSZ
        boolean skips = word >> 11 == 0b011 || word >> 8 == 0x0B || word >> 8 == 0x0F;
        return skips ? List.of(address + 1, address + 2) : List.of(address + 1);
    }

    private int word(int address) {
        return memory.get(2 * address) & 0xFF | memory.get(2 * address + 1) << 8;
    }
}
