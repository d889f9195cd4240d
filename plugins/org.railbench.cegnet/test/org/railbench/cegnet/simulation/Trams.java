package org.railbench.cegnet.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.unit.Nanos;

/** A simulated consist for tests, with its log and the frames behind its first car. */
public final class Trams {
    public static final Field DEMAND = new Field("demand", 0, 4, 16, true, new BigDecimal("0.1"), "%");
    public static final PortMap MAP = map(Settings.DEFAULT);

    private final List<Happening> log = new ArrayList<>();
    private final Simulation simulation;
    private final Events events;

    public Trams(Consist consist, VehicleType... otherTypes) {
        simulation = new Simulation(consist, log::add);
        events = new Events(simulation, List.of(otherTypes));
    }

    /** Cars that face forwards, with the first as master, formed. */
    public static Trams formed(int cars) {
        return new Trams(consist(cars, 0, 0)).run(1000);
    }

    public static PortMap map(Settings settings) {
        Message quick = new Message(
                "QMsg", 15, 20, Priority.HIGH, new Port(0xC005, List.of(DEMAND)), new Port(0xC006, List.of(DEMAND)));
        return new PortMap(
                "test", settings, List.of(quick, PortMap.DEFAULT.messages().get(1)));
    }

    public static VehicleType type(String name, PortMap map) {
        return new VehicleType(name, 5, 20, 10, map);
    }

    /** Bit n of {@code reversed} turns car n round. */
    public static Consist consist(int cars, int reversed, int master) {
        return consist(MAP, cars, reversed, master);
    }

    public static Consist consist(PortMap map, int cars, int reversed, int master) {
        return new Consist(
                "test",
                IntStream.range(0, cars)
                        .mapToObj(car -> new Car("car" + (car + 1), type("tram", map), (reversed >> car & 1) == 1))
                        .toList(),
                master);
    }

    /** Calls the test for every number of cars from this one, every orientation and every master. */
    public static int forEveryConsist(int fewest, Consumer<Consist> test) {
        int count = 0;
        for (int cars = fewest; cars <= Protocol.MAX_CARS; cars++) {
            for (int choice = 0; choice < cars << cars; choice++) {
                test.accept(consist(cars, choice % (1 << cars), choice >> cars));
                count++;
            }
        }
        return count;
    }

    /** What {@link #places} must give, worked out from the geometry alone. */
    public static List<String> expectedPlaces(Consist consist) {
        boolean masterReversed = consist.cars().get(consist.master()).reversed();
        int[] lastBytes = {13, 15, 17, 19, 20, 22, 24, 26, 28};
        return IntStream.range(0, consist.cars().size())
                .mapToObj(car -> (car == consist.master() ? "Master " : "Slave ")
                        + lastBytes[4 + (masterReversed ? consist.master() - car : car - consist.master())]
                        + (consist.cars().get(car).reversed() == masterReversed ? " same" : " opposite"))
                .toList();
    }

    public static String place(CarStatus car) {
        return car.stateText() + " " + (car.address() & 0xFF) + " "
                + car.orientation().word();
    }

    public Simulation simulation() {
        return simulation;
    }

    public Trams run(int millis) {
        simulation.runUntil(simulation.now() + Nanos.ofMillis(millis));
        return this;
    }

    public Trams then(String... happening) {
        Stream.of(happening).forEach(events::apply);
        return this;
    }

    public List<String> places() {
        return simulation.status().stream().map(Trams::place).toList();
    }

    public Reading quickMessageOf(int car) {
        return simulation.status().get(car - 1).readings().get(0);
    }

    public long told(String words) {
        return log.stream().filter(line -> line.toString().contains(words)).count();
    }

    public Trams expect(String... places) {
        assertEquals(List.of(places), places(), log());
        return this;
    }

    public Trams expectTold(String words) {
        assertTrue(told(words) > 0, () -> "no \"" + words + "\" in:\n" + log());
        return this;
    }

    public String log() {
        return log.stream().map(Happening::toString).collect(Collectors.joining("\n"));
    }

    /** A message with these raw field values, and zero in all other bits. */
    public static Datagram datagram(Message message, Role role, int counter, Map<String, Long> raw, Settings settings) {
        int[] words = new int[message.words()];
        message.port(role)
                .fields()
                .forEach(field -> field.write(words, settings.byteOrder(), raw.getOrDefault(field.name(), 0L)));
        return new Datagram(counter, words);
    }
}
