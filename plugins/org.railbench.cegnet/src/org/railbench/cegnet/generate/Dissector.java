package org.railbench.cegnet.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.railbench.cegnet.check.Identifiers;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.wire.Reason;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Template;

/** Writes the tables of a Wireshark dissector in Lua. */
final class Dissector {
    private Dissector() {}

    static String of(VehicleType type) {
        Settings settings = type.map().settings();
        return Template.fill(
                Dissector.class,
                "cegnet.lua",
                Map.of(
                        "vehicle", quoted(type.name()),
                        "bigEndian", settings.byteOrder() == ByteOrder.BIG_ENDIAN,
                        "checksum", quoted(settings.checksum().name()),
                        "version", settings.protocolVersion(),
                        "interface1", Protocol.portText(Protocol.INTERFACE_1_PORT),
                        "interface2", Protocol.portText(Protocol.INTERFACE_2_PORT),
                        "states",
                                Template.each(
                                        List.of(UnitState.values()),
                                        state -> entry(settings.number(state), quoted(state.title()))),
                        "reasons",
                                Template.each(
                                        List.of(Reason.values()),
                                        reason -> entry(reason.number(), quoted(reason.text()))),
                        "controls", Template.each(List.of(ControlKind.values()), Dissector::control),
                        "ports",
                                Template.each(
                                        type.map().messages(),
                                        message -> Template.each(
                                                List.of(Role.values()), role -> port(message, role, settings)))));
    }

    private static String control(ControlKind kind) {
        String holds =
                switch (kind) {
                    case SEVERAL_MASTERS, TABLE_ERROR, HEARTBEAT -> "sender";
                    case CANCEL -> "reason";
                    case REQUEST, LAST_FOUND, SWITCH_TO_SLAVE -> "members";
                    case COMPLETE -> "nothing";
                };
        return entry(
                Protocol.portText(kind.port()),
                "{ number = %s, name = %s, holds = %s }"
                        .formatted(kind.number(), quoted(kind.meaning()), quoted(holds)));
    }

    private static String port(Message message, Role role, Settings settings) {
        String prefix = "cegnet." + Identifiers.of(message.name()) + "." + role.word() + ".";
        return entry(
                Protocol.portText(message.port(role).number()),
                "{ name = %s, role = %s, words = %s, fields = {\n%s    } }"
                        .formatted(
                                quoted(message.name()),
                                quoted(role.word()),
                                message.words(),
                                Template.each(
                                        message.port(role).fields(),
                                        field -> field(prefix, field, settings.byteOrder()))));
    }

    /** The scale goes as a fraction, so that a filter for 12.3 finds 123 steps of 0.1. */
    private static String field(String prefix, Field field, ByteOrder order) {
        String whole = field.signed() ? "int32" : "uint32";
        String slices = Wording.commas(field.slices(order).stream()
                .map(slice -> "{ %s, %s, %s, %s }".formatted(slice.word(), slice.bit(), slice.width(), slice.shift()))
                .toList());
        return "        { name = %s, filter = %s, unit = %s,\n"
                        .formatted(
                                quoted(field.name()),
                                quoted(prefix + Identifiers.of(field.name())),
                                quoted(field.unit()))
                + "            type = %s, signed = %s, width = %s, times = %s, over = 1e%s, slices = { %s } },\n"
                        .formatted(
                                quoted(field.scale().equals(BigDecimal.ONE) ? whole : "double"),
                                field.signed(),
                                field.width(),
                                field.scale().unscaledValue(),
                                field.scale().scale(),
                                slices);
    }

    private static String entry(Object key, String value) {
        return "    [" + key + "] = " + value + ",\n";
    }

    /** A string of Lua in ASCII: every other byte of the UTF-8 is escaped. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (byte next : text.getBytes(UTF_8)) {
            boolean plain = next >= ' ' && next <= '~' && next != '"' && next != '\\';
            quoted.append(plain ? Character.toString(next) : "\\x%02X".formatted(next));
        }
        return quoted.append('"').toString();
    }
}
