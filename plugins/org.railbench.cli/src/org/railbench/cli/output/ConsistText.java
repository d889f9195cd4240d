package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.wire.End;

/** A consist and its traffic for a terminal. */
public final class ConsistText {
    private ConsistText() {}

    public static void write(List<CarStatus> cars, boolean withValues, PrintWriter out) {
        List<List<String>> places = new ArrayList<>();
        List<List<String>> traffic = new ArrayList<>();
        for (CarStatus car : cars) {
            places.add(List.of(
                    car.name(),
                    car.stateText(),
                    car.addressText(),
                    car.orientation().word(),
                    car.links().get(End.A).word(),
                    car.links().get(End.B).word()));
            car.readings().forEach(reading -> traffic.add(traffic(car, reading)));
        }
        table(List.of("Car", "State", "Address", "Orientation", "Link 1", "Link 2"), places, out);
        table(
                List.of("From", "Message", "Port", "Received", "Lost", "Bad checksums", "Outages", "Period", "Jitter"),
                traffic,
                out);
        if (withValues) {
            cars.forEach(car -> car.readings().forEach(reading -> values(car, reading, out)));
        }
    }

    private static List<String> traffic(CarStatus car, Reading reading) {
        Counts counts = reading.counts();
        return Stream.of(
                        car.name(),
                        reading.use().message().name(),
                        Protocol.portText(reading.use().port()),
                        counts.received(),
                        counts.lost(),
                        counts.damaged(),
                        counts.outages(),
                        Reading.millisText(reading.periodMillis()),
                        Reading.millisText(reading.jitterMillis()))
                .map(String::valueOf)
                .toList();
    }

    private static void values(CarStatus car, Reading reading, PrintWriter out) {
        if (reading.words().isEmpty()) {
            return;
        }
        out.println(
                reading.use().message().name() + " from " + car.name() + (reading.valid() ? "" : ", NO LONGER VALID"));
        if (reading.values().isEmpty()) {
            out.println("    " + reading.wordsText());
        }
        columns(
                reading.values().stream()
                        .map(value -> List.of("    " + value.field().name(), value.text()))
                        .toList(),
                out);
    }

    private static void table(List<String> headings, List<List<String>> rows, PrintWriter out) {
        if (!rows.isEmpty()) {
            columns(Stream.concat(Stream.of(headings), rows.stream()).toList(), out);
        }
    }

    private static void columns(List<List<String>> rows, PrintWriter out) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).length(), Math::max)));
        for (List<String> row : rows) {
            out.println(IntStream.range(0, row.size())
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths.get(column) - row.get(column).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        out.println();
    }
}
