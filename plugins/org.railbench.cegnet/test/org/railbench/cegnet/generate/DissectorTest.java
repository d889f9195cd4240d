package org.railbench.cegnet.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.cegnet.capture.PcapWriter;
import org.railbench.cegnet.check.Identifiers;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.simulation.Simulation;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;

/** Has tshark read what the simulator captured. */
class DissectorTest {
    @TempDir
    Path folder;

    private final PcapWriter capture = new PcapWriter();

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 7})
    void showsTheValuesThatTheCarsSent(int seed) throws IOException, InterruptedException {
        VehicleType type = Vehicles.random(seed);
        Simulation simulation = simulation(type);
        Random random = new Random(seed);
        List<Assignment> values = Vehicles.uses(type).stream()
                .flatMap(use ->
                        use.fields().stream().map(field -> new Assignment(use, field, Vehicles.raw(field, random))))
                .toList();
        simulation.cars().forEach(car -> simulation.assign(car, values));
        simulation.runUntil(Nanos.ofMillis(900));
        List<String> filters = values.stream()
                .map(value -> "cegnet.%s.%s.%s"
                        .formatted(
                                Identifiers.of(value.use().message().name()),
                                value.use().role().word(),
                                Identifiers.of(value.field().name())))
                .toList();
        List<String[]> rows = tshark(type, "cegnet.role", filters).stream()
                .map(row -> row.split("\t", -1))
                .toList();
        for (int column = 0; column < values.size(); column++) {
            int cell = column;
            Assignment sent = values.get(column);
            assertEquals(
                    List.of(sent.field().value(sent.raw()).stripTrailingZeros()),
                    rows.stream()
                            .map(row -> row[cell])
                            .filter(shown -> !shown.isEmpty())
                            .map(shown -> new BigDecimal(shown).stripTrailingZeros())
                            .distinct()
                            .toList(),
                    sent.field().toString());
        }
    }

    @Test
    void showsTheInaugurationAndNamesAsTheyAre() throws IOException, InterruptedException {
        VehicleType type = Vehicles.random(1);
        simulation(type).runUntil(Nanos.ofMillis(900));
        List<String> rows = tshark(
                type,
                "cegnet",
                List.of(
                        "cegnet.message",
                        "cegnet.member",
                        "cegnet.sender",
                        "cegnet.reason",
                        "cegnet.state",
                        "_ws.expert"));
        assertTrue(
                rows.containsAll(List.of(
                        "Switch to slave\t192.168.1.20,192.168.1.22,192.168.1.24\t\t\t\t",
                        "Heartbeat\t\t192.168.1.22\t\t\t",
                        "Cancel the consist\t\t\t5\t300\t",
                        "Consist complete\t\t\t\t\t",
                        "Q " + Vehicles.NASTY + "\t\t\t\t\t")),
                new TreeSet<>(rows).toString());
        assertTrue(rows.stream().allMatch(row -> row.endsWith("\t")), "no packet has a problem");
    }

    @Test
    void showsNoValueOfADamagedDatagram() throws IOException, InterruptedException {
        VehicleType type = Vehicles.random(0);
        Random random = new Random(5);
        List<Integer> ports = List.of(0xC00E, 0xC00A, 0xC003, 0xC020, 0xC004);
        for (int round = 0; round < 300; round++) {
            int port = ports.get(round % ports.size());
            // No control message has 4 words, and the message on the first port has no other number.
            int[] words =
                    random.ints(port == 0xC00E ? 4 + round % 2 : 4, 0, 0x10000).toArray();
            byte[] payload = new Datagram(3, words).pack(type.map().settings());
            if (round % 2 == 0) {
                payload[random.nextInt(payload.length)] ^= (byte) (1 << random.nextInt(8));
                payload = Arrays.copyOf(payload, random.nextBoolean() ? payload.length : 1 + random.nextInt(20));
            }
            capture.add(round, new Frame(new Member(Addresses.MASTER, 2), Frame.TO_ALL, 0xC001, port, payload));
        }
        List<String> rows =
                tshark(type, "udp", List.of("_ws.expert.message", "cegnet.data", "cegnet.member", "cegnet.sender"));
        assertEquals(300, rows.size());
        assertEquals(
                Set.of("Wrong length\t\t\t", "Wrong checksum\t\t\t", "No message of this map goes to this port\t\t\t"),
                rows.stream()
                        .map(row -> row.replaceAll("; it should be 0x....", ""))
                        .collect(Collectors.toSet()));
    }

    private Simulation simulation(VehicleType type) {
        List<Car> cars = List.of(new Car("A", type, false), new Car("B", type, true), new Car("C", type, false));
        Simulation simulation = new Simulation(new Consist("Three", cars, 0), happening -> {});
        simulation.tap(simulation.cars().get(0), capture::add);
        return simulation;
    }

    private List<String> tshark(VehicleType type, String filter, List<String> fields)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("dissector.lua"), Dissector.of(type));
        Files.write(folder.resolve("bus.pcap"), capture.bytes());
        List<String> command = new ArrayList<>(List.of(
                "tshark", "-n", "-r", "bus.pcap", "-X", "lua_script:dissector.lua", "-Y", filter, "-T", "fields"));
        fields.forEach(field -> command.addAll(List.of("-e", field)));
        return Program.run(folder, command).lines().toList();
    }
}
