package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.End;

/** A consist and its traffic for a program. */
public final class ConsistJson {
    private ConsistJson() {}

    /** The result of a simulation. */
    public static void write(
            String consist, long nanos, List<CarStatus> cars, List<Happening> events, PrintWriter out) {
        Json.write(
                Json.object(
                        "consist", consist, "seconds", seconds(nanos), "cars", cars(cars), "events", events(events)),
                out);
    }

    /** What a monitor has heard. */
    public static void write(BusMonitor monitor, List<Happening> events, List<String> warnings, PrintWriter out) {
        Json.write(
                Json.object(
                        "frames", monitor.frames(),
                        "seconds", seconds(monitor.now()),
                        "totals", counts(monitor.totals()),
                        "cars", cars(monitor.status()),
                        "events", events(events),
                        "warnings", warnings),
                out);
    }

    private static List<Map<String, Object>> cars(List<CarStatus> cars) {
        return cars.stream()
                .map(car -> Json.object(
                        "name", car.name(),
                        "state", car.state().map(UnitState::title).orElse("Bypassed"),
                        "role", car.role().map(Role::word).orElse(null),
                        "address", car.state().isPresent() ? car.addressText() : null,
                        "orientation", car.orientation().word(),
                        "outage", car.silent(),
                        "links",
                                Json.object(
                                        "1",
                                        car.links().get(End.A).word(),
                                        "2",
                                        car.links().get(End.B).word()),
                        "messages",
                                car.readings().stream()
                                        .map(ConsistJson::message)
                                        .toList()))
                .toList();
    }

    private static Map<String, Object> message(Reading reading) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Reading.Value value : reading.values()) {
            Field field = value.field();
            fields.put(
                    field.name(),
                    Json.object("raw", value.raw(), "value", field.value(value.raw()), "unit", field.unit()));
        }
        Map<String, Object> message = Json.object(
                "name", reading.use().message().name(), "port", reading.use().port(), "valid", reading.valid());
        message.putAll(counts(reading.counts()));
        message.putAll(Json.object(
                "periodMillis", orNull(reading.periodMillis()),
                "jitterMillis", orNull(reading.jitterMillis()),
                "words", reading.words(),
                "fields", fields));
        return message;
    }

    private static Map<String, Object> counts(Counts counts) {
        return Json.object(
                "received",
                counts.received(),
                "lost",
                counts.lost(),
                "badChecksums",
                counts.damaged(),
                "outages",
                counts.outages());
    }

    private static List<Map<String, Object>> events(List<Happening> events) {
        return events.stream()
                .map(event -> Json.object(
                        "seconds", seconds(event.nanos()), "subject", event.subject(), "text", event.text()))
                .toList();
    }

    private static double seconds(long nanos) {
        return (double) nanos / Nanos.SECOND;
    }

    private static Double orNull(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
