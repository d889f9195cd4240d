package org.railbench.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.check.InstallationReader;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.CegnetBlock;
import org.railbench.model.rail.RadioBusBlock;
import org.railbench.model.rail.RadioNetworkBlock;
import org.railbench.model.rail.RailFile;
import org.railbench.radio.check.BusReader;
import org.railbench.radio.check.NetworkReader;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;

/** A file's radio and CegNet blocks, less those with errors. */
public record Trains(List<RadioBus> radioBuses, List<RadioNetwork> radioNetworks, List<Installation> cegnets) {
    static final Trains NONE = new Trains(List.of(), List.of(), List.of());

    public Optional<RadioBus> radioBus(String name) {
        return radioBuses.stream().filter(bus -> bus.name().equals(name)).findFirst();
    }

    public Optional<RadioNetwork> radioNetwork(String name) {
        return radioNetworks.stream()
                .filter(network -> network.name().equals(name))
                .findFirst();
    }

    public Optional<Installation> cegnet(String name) {
        return cegnets.stream().filter(cegnet -> cegnet.name().equals(name)).findFirst();
    }

    /** Runs every check on the blocks of a linked file. A file of stations loads no class of these domains. */
    static Trains check(RailFile file, Reporter reporter) {
        List<RadioBus> buses = new ArrayList<>();
        List<RadioNetwork> networks = new ArrayList<>();
        List<Installation> cegnets = new ArrayList<>();
        for (Block block : file.getBlocks()) {
            if (block instanceof RadioBusBlock bus) {
                BusReader.read(bus, reporter).ifPresent(buses::add);
            } else if (block instanceof RadioNetworkBlock network) {
                NetworkReader.read(network, reporter).ifPresent(networks::add);
            } else if (block instanceof CegnetBlock cegnet) {
                InstallationReader.read(cegnet, reporter).ifPresent(cegnets::add);
            }
        }
        return new Trains(List.copyOf(buses), List.copyOf(networks), List.copyOf(cegnets));
    }
}
