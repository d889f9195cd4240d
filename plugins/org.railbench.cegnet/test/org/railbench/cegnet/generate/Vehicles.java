package org.railbench.cegnet.generate;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.config.VehicleType;

/** Seeded vehicle types, with fields of every width at any position and names that mean harm. */
final class Vehicles {
    static final String NASTY = "\"*/ ]] \\ ??/ <b>&${vehicle} %s Žďár Я";

    private Vehicles() {}

    /** Seeds 0 to 7 give each byte order with each checksum. */
    static VehicleType random(int seed) {
        Random random = new Random(seed);
        Settings settings = new Settings(
                seed % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                Checksum.values()[seed / 2 % 4],
                3 + seed,
                Timeouts.DEFAULT,
                Map.of(UnitState.UNNAMED_UNIT, 300));
        List<Message> messages = List.of(
                new Message("Q " + NASTY, 15, 20, Priority.HIGH, port(0xC002, 15, random), port(0xC009, 15, random)),
                new Message("1", 4, 50, Priority.LOW, port(0xC00E, 4, random), new Port(0xFFFF, List.of()), 20));
        return new VehicleType(NASTY, 5, 38.4, seed % 2 == 0 ? 10 : 100, new PortMap(NASTY, settings, messages));
    }

    /** Often an end of the field's range. */
    static long raw(Field field, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> field.minRaw();
            case 1 -> field.maxRaw();
            default -> random.nextLong(field.minRaw(), field.maxRaw() + 1);
        };
    }

    static List<PortMap.Use> uses(VehicleType type) {
        return type.map().messages().stream()
                .flatMap(message -> Stream.of(Role.values()).map(role -> new PortMap.Use(message, role)))
                .toList();
    }

    private static Port port(int number, int words, Random random) {
        List<Field> fields = new ArrayList<>();
        int bit = random.nextInt(3);
        for (int width = 32; bit + width <= 16 * words; width = 1 + random.nextInt(32)) {
            BigDecimal scale =
                    new BigDecimal(List.of("1", "1", "0.1", "0.005", "250").get(random.nextInt(5)));
            boolean odd = fields.size() == 1;
            fields.add(new Field(
                    odd ? NASTY : "f" + fields.size(),
                    bit / 16,
                    bit % 16,
                    width,
                    random.nextBoolean(),
                    scale,
                    odd ? NASTY : ""));
            bit += width + random.nextInt(2);
        }
        return new Port(number, fields);
    }
}
