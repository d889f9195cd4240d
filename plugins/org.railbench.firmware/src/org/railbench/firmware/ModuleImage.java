package org.railbench.firmware;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railbench.fieldbus.table.ModuleTable;

/** Joins the assembled firmware and a module's table into the file that is flashed. */
final class ModuleImage {
    /** The byte address of the four RETLW instructions, after the interrupt vector, that hold the rest pattern. */
    private static final int REST_PATTERN = 0x000A;

    private static final int EEPROM = 0x4200;
    private static final int EEPROM_BYTES = 128;

    private final SortedMap<Integer, Byte> program;

    ModuleImage() throws IOException {
        try (InputStream hex = ModuleImage.class.getResourceAsStream("module.hex")) {
            program = IntelHex.parse(new String(hex.readAllBytes(), US_ASCII));
        }
    }

    String hex(ModuleTable table) {
        SortedMap<Integer, Byte> memory = new TreeMap<>(program);
        byte[] rest = table.restPattern();
        for (int word = 0; word < rest.length; word++) {
            memory.put(REST_PATTERN + 2 * word, rest[word]);
        }
        byte[] eeprom = table.eeprom();
        if (eeprom.length > EEPROM_BYTES) {
            throw new IllegalArgumentException("A table of " + eeprom.length + " bytes does not fit the EEPROM");
        }
        for (int cell = 0; cell < eeprom.length; cell++) {
            memory.put(EEPROM + 2 * cell, eeprom[cell]);
            memory.put(EEPROM + 2 * cell + 1, (byte) 0);
        }
        return IntelHex.format(memory);
    }
}
