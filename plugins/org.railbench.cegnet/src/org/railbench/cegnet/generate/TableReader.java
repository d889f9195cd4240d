package org.railbench.cegnet.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.reading.Values;

/** Reads a binary table back into the vehicle type that it was written for. */
public final class TableReader {
    /** The bytes are no table that this release can use. */
    public static final class DamagedTableException extends Exception {
        private static final long serialVersionUID = 1L;

        DamagedTableException(String message) {
            super(message);
        }
    }

    private static final int MOST_IN_A_WORD = 0xFFFF;

    private record Row(int masterPort, int slavePort, int words, int periodMillis, int boxBytes) {}

    private final ByteBuffer in;

    private TableReader(byte[] table) {
        in = ByteBuffer.wrap(table).position(TableWriter.HEADER_BYTES).limit(table.length - Integer.BYTES);
    }

    public static VehicleType read(byte[] table) throws DamagedTableException {
        checkEnvelope(table);
        VehicleType type = new TableReader(table).vehicle();
        // Offsets and registers follow from the rest, so they are checked by deriving them again.
        require(MemoryLayout.of(type.map()).fits(), "The table's boxes do not fit the dual-port memory.");
        int difference = Arrays.mismatch(table, TableWriter.write(type));
        require(difference < 0, "The table contradicts itself at byte " + difference + ".");
        return type;
    }

    private static void checkEnvelope(byte[] table) throws DamagedTableException {
        ByteBuffer header = ByteBuffer.wrap(table);
        require(
                table.length >= TableWriter.HEADER_BYTES + Integer.BYTES && header.getInt() == TableWriter.MAGIC,
                "This is no CETVCE table.");
        int version = header.getChar();
        require(
                version == TableWriter.VERSION,
                "The table has format %d, and this release reads only %d.".formatted(version, TableWriter.VERSION));
        long length = Integer.toUnsignedLong(header.getInt());
        require(length == table.length, "The table should have %d bytes, but has %d.".formatted(length, table.length));
        require(
                header.getInt(table.length - Integer.BYTES) == TableWriter.crcOf(table),
                "The table is damaged: its checksum is wrong.");
    }

    private VehicleType vehicle() throws DamagedTableException {
        Settings settings = settings();
        int megabits = word();
        int category = word();
        bytes(Character.BYTES * ControllerRegister.values().length);
        List<Row> rows = new ArrayList<>();
        for (int left = word(1, MemoryLayout.SIZE); left > 0; left--) {
            rows.add(row());
        }
        String name = text();
        double length = decimal().doubleValue();
        String mapName = text();
        List<Message> messages = new ArrayList<>();
        for (Row row : rows) {
            messages.add(new Message(
                    text(),
                    row.words(),
                    row.periodMillis(),
                    Priority.ofPort(row.masterPort()),
                    port(row.masterPort(), row.words()),
                    port(row.slavePort(), row.words()),
                    row.boxBytes()));
        }
        return new VehicleType(name, category, length, megabits, new PortMap(mapName, settings, messages));
    }

    private Settings settings() throws DamagedTableException {
        ByteOrder order = TableWriter.BYTE_ORDERS.get(word(0, TableWriter.BYTE_ORDERS.size() - 1));
        Checksum checksum = TableWriter.CHECKSUMS.get(word(0, TableWriter.CHECKSUMS.size() - 1));
        int version = word();
        Timeouts timeouts = new Timeouts(millis(), millis(), millis(), millis());
        Map<UnitState, Integer> numbers = new EnumMap<>(UnitState.class);
        for (UnitState state : UnitState.values()) {
            numbers.put(state, word());
        }
        return new Settings(order, checksum, version, timeouts, numbers);
    }

    private Row row() throws DamagedTableException {
        int master = word(Protocol.FIRST_PORT, Protocol.LAST_PORT);
        int slave = word(Protocol.FIRST_PORT, Protocol.LAST_PORT);
        int words = word(1, Protocol.MAX_DATA_WORDS);
        Row row = new Row(master, slave, words, millis(), word(Message.bytesInMemory(words), MemoryLayout.SIZE));
        bytes(Character.BYTES * Protocol.MAX_CARS);
        return row;
    }

    private Port port(int number, int words) throws DamagedTableException {
        List<Field> fields = new ArrayList<>();
        for (int left = word(); left > 0; left--) {
            int word = word(0, words - 1);
            int bit = word(0, Field.WORD_BITS - 1);
            int width = word(1, Math.min(Field.MAX_WIDTH, Field.WORD_BITS * (words - word) - bit));
            boolean signed = word(0, 1) == 1;
            fields.add(new Field(text(), word, bit, width, signed, decimal(), text()));
        }
        return new Port(number, fields);
    }

    private BigDecimal decimal() throws DamagedTableException {
        int start = in.position();
        return Values.decimal(text())
                .filter(number -> number.signum() > 0)
                .orElseThrow(() -> new DamagedTableException("The table has no number above 0 at byte " + start + "."));
    }

    private String text() throws DamagedTableException {
        return new String(bytes(word()), UTF_8);
    }

    private int millis() throws DamagedTableException {
        return word(Protocol.MIN_PERIOD_MILLIS, MOST_IN_A_WORD);
    }

    private int word() throws DamagedTableException {
        return ByteBuffer.wrap(bytes(Character.BYTES)).getChar();
    }

    private int word(int least, int most) throws DamagedTableException {
        int start = in.position();
        int word = word();
        if (word < least || word > most) {
            throw new DamagedTableException(
                    "The table has %d at byte %d, where %d to %d can stand.".formatted(word, start, least, most));
        }
        return word;
    }

    private byte[] bytes(int count) throws DamagedTableException {
        require(in.remaining() >= count, "The table ends inside an entry.");
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static void require(boolean condition, String problem) throws DamagedTableException {
        if (!condition) {
            throw new DamagedTableException(problem);
        }
    }
}
