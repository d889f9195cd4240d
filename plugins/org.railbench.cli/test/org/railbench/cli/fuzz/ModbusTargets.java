package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.railbench.cli.live.Live;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.traffic.Burst;
import org.railbench.commissioning.traffic.BusWatch;
import org.railbench.commissioning.traffic.Tap;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;
import org.railbench.fieldbus.ModbusLink;
import org.railbench.fieldbus.Wire;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.StationRunner;
import org.railbench.simulator.Field;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.bus.ModuleServer;
import org.railbench.simulator.bus.SimulatedWire;

/** The three ends of Modbus ASCII, each of which must be in order again once the traffic is. */
final class ModbusTargets {
    private static final Duration RECORDED = Duration.ofSeconds(2);
    private static final Duration RECOVERY = Duration.ofSeconds(15);

    private ModbusTargets() {}

    static List<Target> all() {
        return List.of(
                target("modbus-master", burst -> !burst.sent(), ModbusTargets::master),
                target("modbus-slave", Burst::sent, ModbusTargets::slave),
                target("modbus-listener", burst -> true, ModbusTargets::listener));
    }

    private static Target target(String name, Predicate<Burst> heard, Target.Reader reader) {
        return new Target(
                name, 300, () -> List.of(new Target.Sample("traffic.txt", traffic(heard), Envelopes.MODBUS, reader)));
    }

    private static Bus bus() {
        return Live.LHOTA.infrastructure().wiring().bus();
    }

    private static byte[] traffic(Predicate<Burst> wanted) throws IOException {
        Field field = Field.withModules(Live.LHOTA);
        ScriptedWire wire =
                new ScriptedWire(new SimulatedWire(bus(), field.modules().orElseThrow()), new byte[0]);
        run(start(field, wire, notice -> {}), RECORDED);
        return wire.traffic().stream()
                .filter(wanted)
                .map(Burst::characters)
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    private static Simulation start(Field field, Wire wire, Consumer<String> notices) throws IOException {
        StationRunner runner = new StationRunner(Live.LHOTA, new ModbusLink(Live.LHOTA, wire, notices));
        runner.give(new Command.RequestRoute("L-L2"));
        return new Simulation(runner, field);
    }

    private static void run(Simulation simulation, Duration time) {
        Duration end = simulation.runner().now().plus(time);
        while (simulation.runner().now().compareTo(end) < 0) {
            simulation.turn();
        }
    }

    private static boolean master(Trial trial) throws IOException {
        Field field = Field.withModules(Live.LHOTA);
        ScriptedWire wire =
                new ScriptedWire(new SimulatedWire(bus(), field.modules().orElseThrow()), trial.bytes());
        List<String> notices = new ArrayList<>();
        Simulation simulation = start(field, wire, notices::add);
        run(simulation, RECORDED);
        wire.endScript();
        run(simulation, RECOVERY);
        trial.says(String.join("\n", notices));
        for (String section : List.of("LT", "1K", "ST")) {
            assertEquals(
                    Occupancy.FREE,
                    simulation.runner().interlocking().section(section).occupancy(),
                    notices::toString);
        }
        return notices.isEmpty();
    }

    private static boolean slave(Trial trial) throws IOException {
        ScriptedWire wire = ScriptedWire.alone(trial.bytes());
        ModuleServer server = new ModuleServer(
                wire, bus(), Field.withModules(Live.LHOTA).modules().orElseThrow());
        while (wire.hasScript()) {
            server.serve(0);
        }
        Frame request = Frame.ofWords(1, Frame.READ_INPUT, 1, 2);
        wire.add(request.encode());
        for (int turn = 0; turn < 10; turn++) {
            server.serve(0);
        }
        List<Frame> replies = wire.traffic().stream()
                .filter(Burst::sent)
                .map(burst -> new FrameReader()
                        .accept(burst.characters().getBytes(ISO_8859_1))
                        .get(0))
                .toList();
        assertTrue(replies.get(replies.size() - 1).answers(request), "The next sound request is not answered.");
        return replies.stream().allMatch(reply -> reply.function() < Frame.EXCEPTION);
    }

    private static boolean listener(Trial trial) throws IOException {
        List<Message> lines = new ArrayList<>();
        BusWatch watch = new BusWatch(Live.LHOTA, bus(), Instant.EPOCH, (at, line) -> lines.add(line), notice -> {});
        ScriptedWire wire = ScriptedWire.alone(trial.bytes());
        Tap tap = new Tap(wire, watch, false);
        while (wire.hasScript()) {
            int before = lines.size();
            byte[] heard = tap.read(0);
            assertTrue(lines.size() > before || heard[heard.length - 1] != '\n', "A line is not traced.");
            watch.advanceTo(wire.nanos());
        }
        trial.says(lines.stream().map(Message::meaning).collect(Collectors.joining("\n"))
                + watch.snapshot(wire.nanos()).problem().orElse(""));
        long later = wire.nanos() + RECOVERY.toNanos();
        watch.advanceTo(later);
        assertEquals(Snapshot.Link.NO_DATA, watch.snapshot(later).link());
        assertEquals(Map.of(), watch.snapshot(later).field().signals());
        return lines.stream().noneMatch(line -> line.kind() == Message.Kind.FAULT);
    }
}
