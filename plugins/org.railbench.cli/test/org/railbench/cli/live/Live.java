package org.railbench.cli.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Trace;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Station;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;

/** Stations for the tests of live connections, and waiting for what they show. */
public final class Live {
    static final Path ROOT = Path.of(System.getProperty("railbench.root"));
    static final Path STORED = ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/stored");
    public static final Station LHOTA = station(text("lhota/lhota.rail"));

    /** Only a hung test waits so long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Live() {}

    static String text(String example) {
        try {
            return Files.readString(ROOT.resolve("examples").resolve(example));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static Station station(String text) {
        RailDocument document = RailLanguage.standalone().check(new SourceText("test.rail", text));
        assertEquals(List.of(), document.errors());
        return document.stations().get(0).station().orElseThrow();
    }

    /** Simulated, as fast as it will go without taking a whole core. */
    static Connection simulate(Station station, Mode mode, Trace trace) throws IOException {
        Connection connection = Connection.open(Setup.simulated(station, mode), trace);
        connection.setSpeed(100);
        await(
                connection,
                snapshot -> snapshot.link() == Snapshot.Link.LIVE
                        && snapshot.field().signals().size()
                                == station.infrastructure().signals().size());
        return connection;
    }

    public static Snapshot await(StationFeed feed, Predicate<Snapshot> wanted) {
        long start = System.nanoTime();
        Snapshot snapshot = feed.snapshot();
        while (!wanted.test(snapshot)) {
            assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), snapshot::toString);
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
            snapshot = feed.snapshot();
        }
        return snapshot;
    }

    public static Predicate<Snapshot> section(String name, Occupancy occupancy) {
        return snapshot -> snapshot.field().section(name).occupancy() == occupancy;
    }

    public static Predicate<Snapshot> signal(String name, Aspect aspect) {
        return snapshot -> snapshot.field().aspect(name).equals(Optional.ofNullable(aspect));
    }

    static void stage(Connection connection, Deed deed, String subject) {
        assertEquals(
                Optional.empty(),
                connection.stage(new Action.Stage(deed, subject, "")).join());
    }

    static List<String> meanings(Excerpt excerpt) {
        return IntStream.range(0, excerpt.size())
                .mapToObj(row -> excerpt.line(row).message().meaning())
                .toList();
    }
}
