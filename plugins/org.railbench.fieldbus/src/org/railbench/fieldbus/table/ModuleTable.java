package org.railbench.fieldbus.table;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;

/** All that makes the one firmware a particular module. The firmware's table.inc describes the same layout. */
public final class ModuleTable {
    /** The version of the firmware that reads this layout. */
    public static final int FIRMWARE_VERSION = 1;
    /** How many registers the EEPROM has room for, written and read together. */
    public static final int CAPACITY = 16;

    private static final int CHECKED_BYTES = 126;
    private static final int ERASED = 0xFF;
    private static final int TICK_MILLIS = 2;
    /** The 4 MHz clock, divided by 16 as the UART does with BRGH set. */
    private static final double FASTEST_BAUD = 250_000;

    private static final int CRC_START = 0xFFFF;
    private static final int CRC_POLYNOMIAL = 0xA001;

    private final ByteArrayOutputStream table = new ByteArrayOutputStream();
    private int outputPins;
    private int restPins;

    private ModuleTable() {}

    public static ModuleTable of(Station station, FieldModule module) {
        ModuleTable result = new ModuleTable();
        List<Register> written = sorted(module, Register.Direction.WRITE);
        List<Register> read = sorted(module, Register.Direction.READ);
        Bus bus = station.infrastructure().wiring().bus();
        result.put(FIRMWARE_VERSION, module.address(), spbrg(bus.baud()));
        result.putTicks(bus.watchdog());
        result.putTicks(station.timers().pointThrow());
        result.put(written.size(), read.size());
        TableEntries entries = new TableEntries();
        for (Register register : written) {
            result.outputPins |= ChipPins.mask(register);
            if (register.kind() == ElementKind.SIGNAL) {
                SignalHead head = SignalHead.of(station, register);
                result.restPins |= head.litPins(Aspect.STOP);
                result.put(TableEntries.signal(head));
            } else {
                result.put(entries.output(register));
            }
        }
        read.forEach(register -> result.put(TableEntries.input(register)));
        while (result.table.size() < CHECKED_BYTES) {
            result.put(ERASED);
        }
        return result;
    }

    /** The setting of the UART's rate generator that comes nearest. */
    public static int spbrg(int baud) {
        return (int) Math.round(FASTEST_BAUD / baud) - 1;
    }

    /** The rate that a module really runs at when it is set to that one. */
    public static double nearestBaud(int baud) {
        return FASTEST_BAUD / (spbrg(baud) + 1);
    }

    /**
     * Which pins of ports A and B are outputs, then which of them are driven at rest. These four bytes go into program
     * memory, so that a module with a damaged EEPROM can still show stop.
     */
    public byte[] restPattern() {
        return new byte[] {(byte) outputPins, (byte) (outputPins >> 8), (byte) restPins, (byte) (restPins >> 8)};
    }

    /** The EEPROM's content. It is too long for the chip if the module has more registers than {@link #CAPACITY}. */
    public byte[] eeprom() {
        ByteArrayOutputStream eeprom = new ByteArrayOutputStream();
        eeprom.writeBytes(table.toByteArray());
        eeprom.write(checksum());
        eeprom.write(checksum() >> 8);
        return eeprom.toByteArray();
    }

    /** What the module reports as its configuration: CRC-16/MODBUS over the rest pattern and the table. */
    public int checksum() {
        return crc(crc(CRC_START, restPattern()), table.toByteArray());
    }

    private static int crc(int start, byte[] bytes) {
        int crc = start;
        for (byte value : bytes) {
            crc ^= value & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : crc >> 1 ^ CRC_POLYNOMIAL;
            }
        }
        return crc;
    }

    /** In order of number, so that a run of registers is a run of entries. */
    private static List<Register> sorted(FieldModule module, Register.Direction direction) {
        return module.registers().stream()
                .filter(register -> register.direction() == direction)
                .sorted(Comparator.comparingInt(Register::number))
                .toList();
    }

    private void putTicks(Duration time) {
        int ticks = (int) (time.toMillis() / TICK_MILLIS);
        put(ticks, ticks >> 8);
    }

    private void put(int... bytes) {
        for (int value : bytes) {
            table.write(value);
        }
    }
}
