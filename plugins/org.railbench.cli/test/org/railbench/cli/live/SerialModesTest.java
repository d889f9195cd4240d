package org.railbench.cli.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.live.Live.LHOTA;
import static org.railbench.cli.live.Live.await;
import static org.railbench.cli.live.Live.section;
import static org.railbench.cli.live.Live.signal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.PtyPair;
import org.railbench.commissioning.BusScan;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Port;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.fieldbus.SerialWire;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.simulator.scenario.Deed;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialModesTest {
    private static final Bus BUS = LHOTA.infrastructure().wiring().bus();

    /** A read of module 1's inputs, and the reply that LT is occupied and 1aK free. */
    private static final byte[] POLL = ":010400010002F8\r\n:01040400010000F6\r\n".getBytes(US_ASCII);

    private final Trace trace = new Trace();

    @TempDir
    private Path folder;

    @Test
    void listenSendsNoByte() throws IOException {
        try (PtyPair pair = PtyPair.open(folder);
                SerialWire bus = SerialWire.open(pair.second().toString(), BUS)) {
            try (Connection connection = Connection.open(Setup.listen(LHOTA, port(pair)), trace)) {
                await(
                        connection,
                        snapshot -> sent(bus, POLL)
                                && section("LT", Occupancy.OCCUPIED).test(snapshot));
                assertTrue(connection.scan().outcome().join().isPresent());
                tryToWrite(connection);
                await(connection, section("LT", Occupancy.UNKNOWN));
            }
            // Whatever had been sent would arrive before this mark.
            try (SerialWire marker = SerialWire.open(pair.first().toString(), BUS)) {
                marker.write(new byte[] {'#'});
                assertEquals("#", new String(bus.read(Duration.ofSeconds(60).toNanos()), US_ASCII));
            }
        }
    }

    @Test
    void readSendsNoWriteAndOutlivesAPulledAdapter() throws IOException {
        PtyPair pair = PtyPair.open(folder);
        try (FarEnd modules = new FarEnd(LHOTA, pair.second(), UnaryOperator.identity())) {
            try (Connection connection = Connection.open(Setup.read(LHOTA, port(pair)), trace)) {
                modules.stage(Deed.OCCUPY, "2K");
                await(connection, section("2K", Occupancy.OCCUPIED).and(signal("S", Aspect.STOP)));
                tryToWrite(connection);
                BusScan scan = connection.scan();
                await(connection, snapshot -> scan.progress() > 3);
                pair.close();
                await(connection, section("2K", Occupancy.UNKNOWN).and(signal("S", null)));
                assertEquals(
                        Optional.of("The scan has stopped, because the port is out of use."),
                        scan.outcome().join());
                pair = PtyPair.open(folder);
                await(connection, section("2K", Occupancy.OCCUPIED).and(signal("S", Aspect.STOP)));
            }
            assertEquals(
                    Set.of("03", "04"),
                    Pattern.compile(":..(..)")
                            .matcher(modules.received())
                            .results()
                            .map(frame -> frame.group(1))
                            .collect(Collectors.toSet()));
        } finally {
            pair.close();
        }
    }

    @Test
    void readStandsBackForAnotherMaster() throws IOException {
        try (PtyPair pair = PtyPair.open(folder);
                SerialWire bus = SerialWire.open(pair.second().toString(), BUS);
                Connection connection = Connection.open(Setup.read(LHOTA, port(pair)), trace)) {
            byte[] write = ":010600010001F7\r\n".getBytes(US_ASCII);
            TraceFilter stopped = new TraceFilter("polling stopped: Another master", Message.Kind.FAULT);
            await(
                    connection,
                    snapshot -> sent(bus, write) && trace.select(stopped).size() > 0);
            TraceFilter again = new TraceFilter("polling again", Message.Kind.ROUTINE);
            await(connection, snapshot -> trace.select(again).size() > 0);
        }
    }

    private static void tryToWrite(Connection connection) {
        assertTrue(connection.give(new Command.CallingOn("L", true)).join().isPresent());
        assertTrue(connection.outputs().take().join().isPresent());
        assertTrue(connection
                .outputs()
                .drive(new Output.Signal("L", Aspect.CLEAR))
                .join()
                .isPresent());
    }

    private static Port port(PtyPair pair) {
        return Port.of(pair.first().toString(), LHOTA);
    }

    private static boolean sent(Wire wire, byte[] characters) {
        try {
            wire.write(characters);
            return true;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
