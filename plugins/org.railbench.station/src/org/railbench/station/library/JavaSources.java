package org.railbench.station.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.railbench.interlocking.Station;
import org.railbench.signing.internal.Checksums;

/** Writes a station as Java classes, none of which comes near the limits on method size and constants. */
final class JavaSources {
    /** A list longer than this many characters of source moves into classes of its own. */
    private static final int PART_SIZE = 20_000;

    private static final String STATION = """
            package %s;

            import java.time.*;
            import java.util.*;
            import org.railbench.interlocking.*;

            public final class GeneratedStation implements Station {
                private static final Infrastructure INFRASTRUCTURE = %s;
                private static final List<Route> ROUTES = %s;
                private static final Timers TIMERS = %s;

                public int formatVersion() { return %d; }
                public String name() { return %s; }
                public Infrastructure infrastructure() { return INFRASTRUCTURE; }
                public List<Route> routes() { return ROUTES; }
                public Timers timers() { return TIMERS; }

                @SafeVarargs
                static <T> List<T> join(List<T>... parts) {
                    List<T> all = new ArrayList<>();
                    for (List<T> part : parts) {
                        all.addAll(part);
                    }
                    return List.copyOf(all);
                }
            }
            """;
    private static final String PART = """
            package %s;

            import java.time.*;
            import java.util.*;
            import org.railbench.interlocking.*;

            final class %s {
                static List<%s> values() { return %s; }
            }
            """;

    private final String javaPackage;
    private final SortedMap<String, String> sources = new TreeMap<>();

    JavaSources(Station station) {
        // The name is data and may hold anything, so only its hash goes into an identifier.
        javaPackage = "org.railbench.generated.s"
                + Checksums.sha256(station.name().getBytes(UTF_8)).substring(0, 16);
        String source = STATION.formatted(
                javaPackage,
                expression(station.infrastructure()),
                expression(station.routes()),
                expression(station.timers()),
                station.formatVersion(),
                expression(station.name()));
        sources.put(stationClass(), source);
    }

    String stationClass() {
        return javaPackage + ".GeneratedStation";
    }

    SortedMap<String, String> byClassName() {
        return sources;
    }

    private String expression(Object value) {
        if (value instanceof String text) {
            return literal(text);
        } else if (value instanceof Enum<?> constant) {
            return typeName(constant) + "." + constant.name();
        } else if (value instanceof List<?> list) {
            return list(list);
        } else if (value instanceof Record data) {
            return construction(data);
        } else if (value instanceof Optional<?> optional) {
            return optional.map(present -> "Optional.of(" + expression(present) + ")")
                    .orElse("Optional.<String>empty()");
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? "OptionalInt.of(" + number.getAsInt() + ")" : "OptionalInt.empty()";
        } else if (value instanceof Duration time) {
            return "Duration.ofMillis(" + time.toMillis() + ")";
        } else if (value instanceof Integer || value instanceof Boolean) {
            return value.toString();
        }
        throw new IllegalArgumentException("The station interface has no value of " + value.getClass());
    }

    private String construction(Record data) {
        StringJoiner call = new StringJoiner(", ", "new " + typeName(data) + "(", ")");
        for (RecordComponent component : data.getClass().getRecordComponents()) {
            try {
                call.add(expression(component.getAccessor().invoke(data)));
            } catch (ReflectiveOperationException unreadable) {
                throw new IllegalStateException("Cannot read " + component, unreadable);
            }
        }
        return call.toString();
    }

    private String list(List<?> values) {
        if (values.isEmpty()) {
            return "List.of()";
        }
        // Stating the type spares the compiler its inference, which is slow on long argument lists.
        String type = typeName(values.get(0));
        List<String> parts = new ArrayList<>();
        StringJoiner part = listOf(type);
        for (Object value : values) {
            if (part.length() > PART_SIZE) {
                parts.add(moveOut(type, part.toString()));
                part = listOf(type);
            }
            part.add(expression(value));
        }
        if (parts.isEmpty() && part.length() < PART_SIZE / 10) {
            return part.toString();
        }
        parts.add(moveOut(type, part.toString()));
        return "GeneratedStation.<" + type + ">join(" + String.join(", ", parts) + ")";
    }

    private static StringJoiner listOf(String type) {
        return new StringJoiner(", ", "List.<" + type + ">of(", ")");
    }

    private String moveOut(String type, String list) {
        String name = "Part" + sources.size();
        sources.put(javaPackage + "." + name, PART.formatted(javaPackage, name, type, list));
        return name + ".values()";
    }

    private static String typeName(Object value) {
        Class<?> type = value.getClass();
        return type.getCanonicalName().substring(type.getPackageName().length() + 1);
    }

    private static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (char character : text.toCharArray()) {
            if (character == '"' || character == '\\' || character < ' ') {
                literal.append("\\%03o".formatted((int) character));
            } else {
                literal.append(character);
            }
        }
        return literal.append('"').toString();
    }
}
