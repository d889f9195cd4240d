package org.railbench.cli.bus;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;

/** Polls a link and remembers what it has reported. */
final class LinkWatch {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final ModbusLink link;
    final List<String> notices = new ArrayList<>();
    final List<Reading> readings = new ArrayList<>();

    LinkWatch(Station station, Wire wire) throws IOException {
        link = new ModbusLink(station, wire, notices::add);
    }

    static Reading section(String name, Occupancy occupancy) {
        return new Reading.Section(name, occupancy);
    }

    static Reading signal(String name, Aspect aspect) {
        return new Reading.Signal(name, Optional.ofNullable(aspect));
    }

    static Reading point(String name, PointPosition position) {
        return new Reading.Point(name, Optional.ofNullable(position), false);
    }

    void poll() {
        readings.addAll(link.poll());
    }

    /** Polls for that long on the link's clock, and returns what was reported meanwhile. */
    List<Reading> run(int seconds) {
        readings.clear();
        Duration end = link.now().plusSeconds(seconds);
        while (link.now().compareTo(end) < 0) {
            poll();
        }
        return List.copyOf(readings);
    }

    /** Polls until all these have been reported. */
    void await(Reading... expected) {
        readings.clear();
        Duration end = link.now().plus(PATIENCE);
        while (!readings.containsAll(List.of(expected))) {
            assertTrue(
                    link.now().compareTo(end) < 0, () -> "Wanted " + List.of(expected) + ", got " + readings + notices);
            poll();
        }
    }

    void show(String signal, Aspect aspect) {
        link.send(new Output.Signal(signal, aspect));
        await(signal(signal, aspect));
    }
}
