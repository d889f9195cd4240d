package org.railbench.cli.bus;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.interlocking.Wiring;

/**
 * A station that is only wiring. Module 1 has signal A, point P, and sections V and T in separate runs. Module 2 has
 * only point Q, whose throw outlasts the watchdog. Module 3 has distant signal D with lamp proving, and level crossing
 * X. Each further module n has signals Sn and Rn and section Tn. P lies in V, and Q in T4.
 */
record BusStation(Infrastructure infrastructure) implements Station {
    static final Bus BUS = bus(Duration.ofMillis(100), Duration.ofSeconds(3));
    /** For tests in real time, on a machine that may be busy. */
    static final Bus PATIENT_BUS = bus(Duration.ofMillis(500), Duration.ofSeconds(25));

    static BusStation of(int moduleCount, Bus bus) {
        List<Signal> signals = new ArrayList<>(List.of(signal("A", SignalType.ENTRY), signal("D", SignalType.DISTANT)));
        List<FieldModule> modules = new ArrayList<>(List.of(
                module(
                        1,
                        lamps(1, "A", "RA0", "RA1", "RA2"),
                        point(2, "P"),
                        section(1, "V", "RB0", "RB4"),
                        section(5, "T", "RB5", "RB6")),
                module(2, point(1, "Q")),
                module(
                        3,
                        write(1, ElementKind.SIGNAL, "D", pin(PinRole.GREEN, "RA0"), pin(PinRole.YELLOW, "RA1")),
                        write(2, ElementKind.LEVEL_CROSSING, "X", pin(PinRole.OPEN, "RA2")),
                        read(1, ElementKind.SIGNAL, "D", pin(PinRole.LIT, "RB0")),
                        read(
                                2,
                                ElementKind.LEVEL_CROSSING,
                                "X",
                                pin(PinRole.OPEN, "RB4"),
                                pin(PinRole.CLOSED, "RB5")))));
        for (int address = 4; address <= moduleCount; address++) {
            signals.add(signal("S" + address, SignalType.EXIT));
            signals.add(signal("R" + address, SignalType.EXIT));
            modules.add(module(
                    address,
                    lamps(1, "S" + address, "RA0", "RA1", "RA2"),
                    lamps(2, "R" + address, "RA3", "RA6", "RA7"),
                    section(1, "T" + address, "RB0", "RB4")));
        }
        List<TrackElement> points = List.of(pointIn("P", "V"), pointIn("Q", "T4"));
        return new BusStation(new Infrastructure(
                OptionalInt.empty(),
                List.of(),
                points,
                List.of(),
                signals,
                List.of(),
                List.of(),
                new Wiring(bus, modules),
                List.of()));
    }

    @Override
    public int formatVersion() {
        return CURRENT_FORMAT;
    }

    @Override
    public String name() {
        return "Wires";
    }

    @Override
    public List<Route> routes() {
        return List.of();
    }

    @Override
    public Timers timers() {
        Duration other = Duration.ofSeconds(10);
        Duration reaction = infrastructure.wiring().bus().timeout().multipliedBy(20);
        return new Timers(Duration.ofSeconds(5), other, other, other, other, other, other, reaction);
    }

    private static Bus bus(Duration timeout, Duration watchdog) {
        return new Bus(Optional.empty(), 9600, "8N1", timeout, 3, 16, watchdog);
    }

    private static Signal signal(String name, SignalType type) {
        return new Signal(
                name, type, new ElementEnd(ElementKind.TRACK, "T", TrackPort.A), List.of(), false, Optional.empty());
    }

    private static TrackElement pointIn(String name, String section) {
        OptionalInt none = OptionalInt.empty();
        return new TrackElement(ElementKind.POINT, name, Optional.of(section), none, none, TrackElement.Drive.POWERED);
    }

    private static FieldModule module(int address, Register... registers) {
        return new FieldModule(address, "Board", List.of(registers));
    }

    private static Register lamps(int number, String name, String red, String green, String yellow) {
        return write(
                number,
                ElementKind.SIGNAL,
                name,
                pin(PinRole.RED, red),
                pin(PinRole.GREEN, green),
                pin(PinRole.YELLOW, yellow));
    }

    private static Register point(int number, String name) {
        return write(number, ElementKind.POINT, name, pin(PinRole.STRAIGHT, "RA6"), pin(PinRole.DIVERGING, "RA7"));
    }

    private static Register section(int number, String name, String free, String occupied) {
        return read(number, ElementKind.SECTION, name, pin(PinRole.FREE, free), pin(PinRole.OCCUPIED, occupied));
    }

    private static Register write(int number, ElementKind kind, String name, Pin... pins) {
        return new Register(Register.Direction.WRITE, number, kind, name, List.of(pins));
    }

    private static Register read(int number, ElementKind kind, String name, Pin... pins) {
        return new Register(Register.Direction.READ, number, kind, name, List.of(pins));
    }

    private static Pin pin(PinRole role, String chipPin) {
        return new Pin(role, 0, chipPin);
    }
}
