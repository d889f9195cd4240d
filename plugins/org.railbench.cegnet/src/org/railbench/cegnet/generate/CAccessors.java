package org.railbench.cegnet.generate;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railbench.cegnet.check.Identifiers;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Role;
import org.railbench.model.generating.SourceCode;
import org.railbench.model.generating.Template;

/** The C for one role's data in a message. Each has a type of its own, so the compiler refuses another's fields. */
record CAccessors(Message message, Role role, ByteOrder order) {
    private static final String FIELD = """

            /* ${comment} */
            ${scale}
            static inline ${type} cetvce_get_${name}(const ${data} *data)
            {
                uint32_t bits = ${read};
                return ${value};
            }

            static inline bool cetvce_set_${name}(${data} *data, ${type} raw)
            {
            ${guard}${write}    return true;
            }
            """;

    String text() {
        return "\n/* %s from the %s */\n".formatted(SourceCode.comment(message.name()), role.word())
                + CSources.define(
                        "PORT_" + stem(), CSources.hex(message.port(role).number()))
                + "\ntypedef struct {\n    uint16_t words[%s];\n} cetvce_data_%s;\n".formatted(message.words(), stem())
                + Template.each(message.port(role).fields(), this::accessors);
    }

    private String stem() {
        return Identifiers.of(message.name()) + "_" + role.word();
    }

    private String accessors(Field field) {
        String name = Identifiers.of(message.name(), role, field.name());
        List<Field.Slice> slices = field.slices(order);
        String scale =
                field.scale().setScale(Math.max(1, field.scale().scale())).toPlainString();
        Map<String, String> parts = Map.of(
                "comment",
                        SourceCode.comment(
                                field.name() + ": " + field.text(field.minRaw()) + " to " + field.text(field.maxRaw())),
                "scale", CSources.define("SCALE_" + name, scale),
                "type", field.signed() ? "int32_t" : "uint32_t",
                "name", name,
                "data", "cetvce_data_" + stem(),
                "read", slices.stream().map(CAccessors::read).collect(Collectors.joining("\n        | ")),
                "value", field.signed() ? "cetvce_signed(bits, " + CSources.hex(-field.minRaw()) + ")" : "bits",
                "guard", guard(field),
                "write", Template.each(slices, CAccessors::write));
        return Template.fill(FIELD, parts);
    }

    private static String guard(Field field) {
        String tooLow = field.signed() ? "raw < " + field.minRaw() + " || " : "";
        return field.width() == Field.MAX_WIDTH
                ? ""
                : "    if (%sraw > %s%s) {\n        return false;\n    }\n"
                        .formatted(tooLow, field.maxRaw(), field.signed() ? "" : "u");
    }

    private static String read(Field.Slice slice) {
        return "((uint32_t)data->words[%s] & %s)%s"
                .formatted(slice.word(), CSources.hex(slice.mask()), shift(slice.shift() - slice.bit()));
    }

    private static String write(Field.Slice slice) {
        return "    data->words[%s] = (uint16_t)((data->words[%1$s] & ~%s) | ((uint32_t)raw%s & %2$s));\n"
                .formatted(slice.word(), CSources.hex(slice.mask()), shift(slice.bit() - slice.shift()));
    }

    private static String shift(int upwards) {
        return upwards == 0 ? "" : (upwards > 0 ? " << " : " >> ") + Math.abs(upwards);
    }
}
