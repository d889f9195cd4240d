package org.railbench.cegnet.generate;

import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railbench.cegnet.check.Identifiers;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.generating.SourceCode;
import org.railbench.model.generating.Template;

/** Writes a unit's configuration as C. */
final class CSources {
    private final VehicleType type;
    private final PortMap map;
    private final MemoryLayout memory;

    CSources(VehicleType type) {
        this.type = type;
        map = type.map();
        memory = MemoryLayout.of(map);
    }

    String header() {
        return fill(
                "cetvce.h",
                Map.of(
                        "settings", settings(),
                        "registers",
                                Template.each(
                                        List.of(ControllerRegister.values()),
                                        register -> define("REGISTER_" + register, hex(register.valueFor(type)))),
                        "controls",
                                Template.each(
                                        List.of(ControlKind.values()),
                                        kind -> define("CONTROL_" + kind, hex(kind.port()))),
                        "memory",
                                Template.each(
                                                MemoryLayout.FIXED,
                                                region -> define("MEMORY_" + region.name(), hex(region.offset())))
                                        + define("MEMORY_FREE", hex(memory.free()))
                                        + define("MEMORY_SIZE", hex(MemoryLayout.SIZE)),
                        "indexes", indexes(),
                        "accessors",
                                Template.each(
                                        map.messages(),
                                        message -> Template.each(
                                                List.of(Role.values()),
                                                role -> new CAccessors(
                                                                message,
                                                                role,
                                                                map.settings().byteOrder())
                                                        .text()))));
    }

    String tables() {
        return fill(
                "cetvce.c",
                Map.of(
                        "ports",
                        Template.each(map.messages(), CSources::ports),
                        "boxes",
                        Template.each(map.messages(), this::boxes)));
    }

    private String fill(String name, Map<String, String> parts) {
        Map<String, String> values = new HashMap<>(parts);
        values.put("vehicle", SourceCode.comment(type.name()));
        values.put("map", SourceCode.comment(map.name()));
        return Template.fill(CSources.class, name, values);
    }

    private String settings() {
        Settings settings = map.settings();
        Timeouts times = settings.timeouts();
        return define("MEGABITS", type.megabits())
                + define("CARS", Protocol.MAX_CARS)
                + define("BIG_ENDIAN", settings.byteOrder() == ByteOrder.BIG_ENDIAN ? 1 : 0)
                + define("CHECKSUM_" + settings.checksum(), 1)
                + define("PROTOCOL_VERSION", settings.protocolVersion())
                + define("HEARTBEAT_MS", times.heartbeatMillis())
                + define("TEACHING_MS", times.teachingMillis())
                + define("LEARNING_MS", times.learningMillis())
                + define("RETRY_MS", times.retryMillis())
                + Template.each(List.of(UnitState.values()), state -> define("STATE_" + state, settings.number(state)));
    }

    private String indexes() {
        int mostWords = map.messages().stream().mapToInt(Message::words).max().orElseThrow();
        return Template.each(
                        map.messages(),
                        message -> define(
                                "MESSAGE_" + macro(message), map.messages().indexOf(message)))
                + define("MESSAGES", map.messages().size())
                + "\n/* Enough for any message */\n"
                + define("MOST_WORDS", mostWords)
                + define("MOST_DATAGRAM_BYTES", 2 * (Protocol.HEADER_WORDS + mostWords));
    }

    private static String ports(Message message) {
        return "    {\n"
                + Template.each(
                        List.of(Role.values()),
                        role -> "        {%s, CETVCE_MESSAGE_%s, CETVCE_%s, %s, %s, %s},\n"
                                .formatted(
                                        hex(message.port(role).number()),
                                        macro(message),
                                        role,
                                        message.priority() == Priority.HIGH,
                                        message.words(),
                                        message.periodMillis()))
                + "    },\n";
    }

    private String boxes(Message message) {
        return IntStream.range(0, Protocol.MAX_CARS)
                .mapToObj(car -> memory.box(message, car))
                .map(box -> "{%s, %s, %s}"
                        .formatted(
                                hex(box.offset()), box.bytes(), box.interrupt().orElse(-1)))
                .collect(Collectors.joining(", ", "    {", "},\n"));
    }

    private static String macro(Message message) {
        return Identifiers.of(message.name()).toUpperCase(Locale.ROOT);
    }

    static String define(String name, Object value) {
        return "#define CETVCE_" + name.toUpperCase(Locale.ROOT) + " " + value + "\n";
    }

    static String hex(long value) {
        return "0x%04Xu".formatted(value);
    }
}
