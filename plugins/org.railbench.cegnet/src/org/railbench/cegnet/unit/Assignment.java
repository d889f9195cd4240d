package org.railbench.cegnet.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Role;
import org.railbench.model.diagnostics.Spelling;

/** A value for a field of a car's own message, as a user writes it: {@code [MESSAGE.]FIELD VALUE}. */
public record Assignment(PortMap.Use use, Field field, long raw) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,20}(\\.\\d{1,20})?");

    /**
     * One assignment for each role that sends such a field. The value is in the field's unit.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static List<Assignment> parse(PortMap map, String name, String value) {
        if (!NUMBER.matcher(value).matches()) {
            throw new IllegalArgumentException("The value " + value + " is not a number such as 1 or -12.5.");
        }
        List<Assignment> found = new ArrayList<>();
        Set<String> known = new LinkedHashSet<>();
        for (Message message : map.messages()) {
            for (Role role : Role.values()) {
                for (Field field : message.port(role).fields()) {
                    List<String> names = List.of(field.name(), message.name() + "." + field.name());
                    known.addAll(names);
                    if (names.contains(name)) {
                        found.add(new Assignment(new PortMap.Use(message, role), field, raw(field, value)));
                    }
                }
            }
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    "No message has a field " + name + "." + Spelling.didYouMean(name, known));
        }
        if (found.stream().map(one -> one.use().message().name()).distinct().count() > 1) {
            throw new IllegalArgumentException("Several messages have a field " + name + ". Name one, as in "
                    + found.get(0).use().message().name() + "." + name + ".");
        }
        return found;
    }

    /** A measured value is rounded to its scale, but half a flag or a code is a slip. */
    private static long raw(Field field, String text) {
        BigDecimal value = new BigDecimal(text);
        long raw = field.raw(value);
        if (field.scale().equals(BigDecimal.ONE) && field.value(raw).compareTo(value) != 0) {
            throw new IllegalArgumentException("Field " + field.name() + " holds whole numbers, not " + text + ".");
        }
        return raw;
    }

    public void applyTo(Unit unit) {
        unit.write(use, field, raw);
    }
}
