package org.railbench.proof.locality;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.railbench.interlocking.Station;
import org.railbench.proof.search.Cell;

/** Describes a value with its names left out. Two cells of one shape differ only in names, and so behave alike. */
final class Shape {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private final StringBuilder text = new StringBuilder();
    private final Map<String, Integer> names = new HashMap<>();

    private Shape() {}

    static String of(Station station, Cell cell) {
        Shape shape = new Shape();
        shape.add(station.infrastructure());
        shape.add(cell);
        return shape.text.toString();
    }

    /** By reflection, so that no field of the station's records can be forgotten. */
    private void add(Object value) {
        if (value instanceof String name) {
            text.append(names.computeIfAbsent(name, unused -> names.size())).append(' ');
        } else if (value instanceof Optional<?> optional) {
            add(optional.stream().toList());
        } else if (value instanceof Collection<?> items) {
            text.append('[');
            items.forEach(this::add);
            text.append(']');
        } else if (value instanceof Record) {
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                add(read(component, value));
            }
        } else {
            text.append(value).append(';');
        }
    }

    private static Object read(RecordComponent component, Object value) {
        try {
            return component.getAccessor().invoke(value);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
