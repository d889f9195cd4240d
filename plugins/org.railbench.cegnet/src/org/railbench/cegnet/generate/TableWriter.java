package org.railbench.cegnet.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.reading.Values;

/** Writes a unit's configuration as a binary table. What a unit needs comes first, at fixed offsets; names follow. */
public final class TableWriter {
    static final int MAGIC = 'C' << 24 | 'E' << 16 | 'T' << 8 | 'V';
    static final int VERSION = 1;

    /** Magic, version and length. */
    static final int HEADER_BYTES = 10;

    /** In the order of their codes, which must never change. */
    static final List<ByteOrder> BYTE_ORDERS = List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

    static final List<Checksum> CHECKSUMS = List.of(Checksum.CRC16, Checksum.SUM16, Checksum.XOR16, Checksum.INTERNET);

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    private TableWriter() {}

    public static byte[] write(VehicleType type) {
        TableWriter writer = new TableWriter();
        writer.settings(type);
        writer.messages(type.map());
        writer.names(type);
        ByteBuffer table = ByteBuffer.allocate(HEADER_BYTES + writer.body.size() + Integer.BYTES);
        table.putInt(MAGIC).putChar((char) VERSION).putInt(table.capacity()).put(writer.body.toByteArray());
        return table.putInt(crcOf(table.array())).array();
    }

    /** Over all but the last four bytes, which hold it. */
    static int crcOf(byte[] table) {
        CRC32 crc = new CRC32();
        crc.update(table, 0, table.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private void settings(VehicleType type) {
        Settings settings = type.map().settings();
        Timeouts times = settings.timeouts();
        words(
                BYTE_ORDERS.indexOf(settings.byteOrder()),
                CHECKSUMS.indexOf(settings.checksum()),
                settings.protocolVersion());
        words(times.heartbeatMillis(), times.teachingMillis(), times.learningMillis(), times.retryMillis());
        Stream.of(UnitState.values()).forEach(state -> words(settings.number(state)));
        words(type.megabits(), type.cableCategory());
        Stream.of(ControllerRegister.values()).forEach(register -> words(register.valueFor(type)));
    }

    private void messages(PortMap map) {
        MemoryLayout memory = MemoryLayout.of(map);
        words(map.messages().size());
        for (Message message : map.messages()) {
            words(
                    message.master().number(),
                    message.slave().number(),
                    message.words(),
                    message.periodMillis(),
                    message.boxBytes());
            for (int car = 0; car < Protocol.MAX_CARS; car++) {
                words((int) memory.box(message, car).offset());
            }
        }
    }

    private void names(VehicleType type) {
        text(type.name());
        text(Values.text(BigDecimal.valueOf(type.lengthMetres())));
        text(type.map().name());
        for (Message message : type.map().messages()) {
            text(message.name());
            for (Role role : Role.values()) {
                words(message.port(role).fields().size());
                for (Field field : message.port(role).fields()) {
                    words(field.word(), field.bit(), field.width(), field.signed() ? 1 : 0);
                    text(field.name());
                    text(field.scale().toPlainString());
                    text(field.unit());
                }
            }
        }
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        words(bytes.length);
        body.writeBytes(bytes);
    }

    private void words(int... words) {
        for (int word : words) {
            body.write(word >> Byte.SIZE);
            body.write(word);
        }
    }
}
