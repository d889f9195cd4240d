package org.railbench.cegnet.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.VehicleType;

class TableTest {
    @Test
    void everyVehicleComesBack() throws TableReader.DamagedTableException {
        for (int seed = 0; seed < 100; seed++) {
            assertEquals(Vehicles.random(seed), TableReader.read(TableWriter.write(Vehicles.random(seed))));
        }
    }

    @Test
    void aUnitFindsItsPortsAtTheDocumentedOffsets() {
        byte[] table = TableWriter.write(new VehicleType("V", 3, 30, 10, PortMap.DEFAULT));
        assertEquals("434554560001", HexFormat.of().formatHex(table, 0, 6));
        assertEquals(
                "0002" + "c005c006000f00140024" + "00d20126017a01ce0222",
                HexFormat.of().formatHex(table, 56, 78));
    }

    @Test
    void everyChangedBitAndEveryTruncationIsRefused() {
        byte[] table = TableWriter.write(Vehicles.random(0));
        for (int at = 0; at < table.length; at++) {
            byte[] changed = table.clone();
            changed[at] ^= (byte) (1 << at % 8);
            assertFalse(refusal(changed).isEmpty());
            assertFalse(refusal(Arrays.copyOf(table, at)).isEmpty());
        }
        table[5] = 2;
        assertEquals("The table has format 2, and this release reads only 1.", refusal(table));
    }

    private static String refusal(byte[] table) {
        return assertThrows(TableReader.DamagedTableException.class, () -> TableReader.read(table))
                .getMessage();
    }
}
