package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IntelHexTest {
    @Test
    void writesRecordsAsTheAssemblerDoes() {
        assertEquals(
                ":02400E00743FFD\r\n:00000001FF\r\n",
                IntelHex.format(new TreeMap<>(Map.of(0x400E, (byte) 0x74, 0x400F, (byte) 0x3F))));
    }

    @Test
    void anyMemoryComesBackAsItWas() {
        Random random = new Random(6);
        for (int round = 0; round < 200; round++) {
            SortedMap<Integer, Byte> memory = new TreeMap<>();
            int start = random.nextInt(0xFF00);
            random.ints(random.nextInt(300), start, start + 100)
                    .forEach(address -> memory.put(address, (byte) random.nextInt()));
            assertEquals(memory, IntelHex.parse(IntelHex.format(memory)));
        }
    }

    @Test
    void damageIsRefused() {
        for (String text : List.of(":02400E00743FFD\n", ":02400E00753FFD\n:00000001FF", ":0", "text")) {
            assertThrows(IllegalArgumentException.class, () -> IntelHex.parse(text), text);
        }
    }
}
