package org.railbench.cli.bus;

import java.io.IOException;
import java.util.stream.IntStream;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Station;
import org.railbench.simulator.bus.FaultyModules;
import org.railbench.simulator.bus.SimulatedWire;
import org.railbench.simulator.modules.ModuleRack;

/** A {@link BusStation}'s modules on a simulated bus, with section T occupied, the others free, and D's lamp lit. */
final class Bench {
    final Station station;
    final ModuleRack rack;
    final FaultyModules modules;
    final TappedWire wire;

    Bench(int moduleCount, Bus bus) {
        station = BusStation.of(moduleCount, bus);
        rack = new ModuleRack(station);
        modules = new FaultyModules(rack);
        wire = new TappedWire(new SimulatedWire(bus, modules));
        occupy("V", false);
        occupy("T", true);
        IntStream.rangeClosed(4, moduleCount).forEach(address -> occupy("T" + address, false));
        rack.setContact(ElementKind.SIGNAL, "D", PinRole.LIT, true);
    }

    /** A link that has had the time to read everything. */
    LinkWatch start() throws IOException {
        LinkWatch watch = new LinkWatch(station, wire);
        watch.run(10);
        return watch;
    }

    void occupy(String section, boolean occupied) {
        rack.setContact(ElementKind.SECTION, section, PinRole.FREE, !occupied);
        rack.setContact(ElementKind.SECTION, section, PinRole.OCCUPIED, occupied);
    }
}
