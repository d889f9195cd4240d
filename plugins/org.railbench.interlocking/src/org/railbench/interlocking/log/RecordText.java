package org.railbench.interlocking.log;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a reading, command or output as its type's name and its values, and reads it back. */
final class RecordText {
    /** Stands for an empty value; a present one is marked, so that no text can be taken for it. */
    private static final String ABSENT = "?";

    private static final String PRESENT = "=";

    private RecordText() {}

    static List<String> write(Object record) {
        List<String> fields = new ArrayList<>(List.of(record.getClass().getSimpleName()));
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                fields.add(text(component.getAccessor().invoke(record)));
            } catch (ReflectiveOperationException unreadable) {
                throw new IllegalStateException("Cannot read " + component, unreadable);
            }
        }
        return fields;
    }

    private static String text(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(present -> PRESENT + text(present)).orElse(ABSENT);
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    /** Throws IllegalArgumentException if the fields are not those of one of the family's records. */
    static <T> T read(Class<T> family, List<String> fields) {
        Class<?> type = Stream.of(family.isRecord() ? new Class<?>[] {family} : family.getPermittedSubclasses())
                .filter(member -> !fields.isEmpty() && member.getSimpleName().equals(fields.get(0)))
                .filter(member -> member.getRecordComponents().length == fields.size() - 1)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such record: " + fields));
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = IntStream.range(0, components.length)
                .mapToObj(place -> value(components[place].getGenericType(), fields.get(place + 1)))
                .toArray();
        try {
            return family.cast(type.getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values));
        } catch (ReflectiveOperationException unfit) {
            throw new IllegalArgumentException("no such record: " + fields, unfit);
        }
    }

    private static Object value(Type type, String text) {
        if (type instanceof ParameterizedType optional) {
            return text.startsWith(PRESENT)
                    ? Optional.of(value(optional.getActualTypeArguments()[0], text.substring(1)))
                    : Optional.empty();
        }
        if (type instanceof Class<?> choices && choices.isEnum()) {
            return Stream.of(choices.getEnumConstants())
                    .filter(constant -> text(constant).equals(text))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no such value: " + text));
        }
        return type == String.class ? text : Boolean.valueOf(text);
    }
}
