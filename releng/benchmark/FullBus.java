package org.railbench.benchmark;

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
import org.railbench.interlocking.TrackPort;
import org.railbench.interlocking.Wiring;

/** A station that is only wiring: each module has one signal and two sections. */
record FullBus(Bus bus, int size) implements Station {
    @Override
    public int formatVersion() {
        return CURRENT_FORMAT;
    }

    @Override
    public String name() {
        return "FullBus";
    }

    @Override
    public Infrastructure infrastructure() {
        List<Signal> signals = new ArrayList<>();
        List<FieldModule> modules = new ArrayList<>();
        for (int address = 1; address <= size; address++) {
            ElementEnd place = new ElementEnd(ElementKind.TRACK, "A" + address, TrackPort.B);
            signals.add(new Signal("S" + address, SignalType.EXIT, place, List.of(), false, Optional.empty()));
            List<Pin> lamps = List.of(new Pin(PinRole.RED, 2, "RA0"), new Pin(PinRole.GREEN, 3, "RA1"));
            modules.add(new FieldModule(
                    address,
                    "Standard",
                    List.of(
                            new Register(Register.Direction.WRITE, 1, ElementKind.SIGNAL, "S" + address, lamps),
                            section(1, "A" + address, 4),
                            section(2, "B" + address, 6))));
        }
        return new Infrastructure(
                OptionalInt.empty(),
                List.of(),
                List.of(),
                List.of(),
                signals,
                List.of(),
                List.of(),
                new Wiring(bus, modules),
                List.of());
    }

    @Override
    public List<Route> routes() {
        return List.of();
    }

    @Override
    public Timers timers() {
        Duration time = Duration.ofSeconds(2);
        return new Timers(time, time, time, time, time, time, time, time);
    }

    private static Register section(int number, String name, int bit) {
        List<Pin> contacts = List.of(
                new Pin(PinRole.FREE, bit + 3, "RB" + bit), new Pin(PinRole.OCCUPIED, bit + 4, "RB" + (bit + 1)));
        return new Register(Register.Direction.READ, number, ElementKind.SECTION, name, contacts);
    }
}
