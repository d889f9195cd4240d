package org.railbench.cegnet.check;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.diagnostics.Wording;

/** Compares what two maps put on the wire. The order and size of boxes are each car's own affair. */
public final class MapDifference {
    private static final String ABSENT = "absent";

    private MapDifference() {}

    /** The first difference, in words; empty if cars with these maps understand one another. */
    public static Optional<String> between(VehicleType one, VehicleType other) {
        Map<String, String> ones = facts(one.map());
        Map<String, String> others = facts(other.map());
        return Stream.concat(ones.keySet().stream(), others.keySet().stream())
                .filter(fact -> !Objects.equals(ones.get(fact), others.get(fact)))
                .findFirst()
                .map(fact -> "%s is %s in %s, but %s in %s"
                        .formatted(
                                fact,
                                ones.getOrDefault(fact, ABSENT),
                                one.name(),
                                others.getOrDefault(fact, ABSENT),
                                other.name()));
    }

    private static Map<String, String> facts(PortMap map) {
        Map<String, String> facts = new LinkedHashMap<>(SettingsReader.inWords(map.settings()));
        for (Message message : map.messages()) {
            facts.put(
                    "message " + message.name(),
                    "%s every %d ms".formatted(Wording.count(message.words(), "word"), message.periodMillis()));
            for (Role role : Role.values()) {
                String of = " of " + message.name() + " from the " + role.word();
                facts.put("the port" + of, Protocol.portText(message.port(role).number()));
                message.port(role).fields().forEach(field -> facts.put("field " + field.name() + of, inWords(field)));
            }
        }
        return facts;
    }

    private static String inWords(Field field) {
        return "word %d bit %d bits %d".formatted(field.word(), field.bit(), field.width())
                + (field.signed() ? " signed" : "")
                + (field.scale().equals(BigDecimal.ONE)
                        ? ""
                        : " scale " + field.scale().toPlainString())
                + (field.unit().isEmpty() ? "" : " unit " + field.unit());
    }
}
