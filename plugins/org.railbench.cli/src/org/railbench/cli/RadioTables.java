package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.railbench.dsl.Trains;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.PublishedTable;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;

/** The radio buses and networks that a command works with: those of a checked file, or else the published table. */
record RadioTables(String source, List<RadioBus> buses, List<RadioNetwork> networks) {
    static final String BUS_HELP = "The radio bus, if the file holds several.";
    static final String NETWORK_HELP = "The radio network, if the file holds several.";

    /** @param path null for the published table */
    static RadioTables load(Path path, Terminal terminal) throws IOException, Refusal {
        if (path == null) {
            return new RadioTables("The published table", List.of(PublishedTable.BUS), List.of());
        }
        List<RadioBus> buses = new ArrayList<>();
        List<RadioNetwork> networks = new ArrayList<>();
        for (Trains trains : Sources.trains(path, terminal)) {
            buses.addAll(trains.radioBuses());
            networks.addAll(trains.radioNetworks());
        }
        return new RadioTables(path.toString(), buses, networks);
    }

    /** @param name null for the only one */
    RadioBus bus(String name) throws Refusal {
        if (buses.isEmpty()) {
            throw new Refusal(Status.WRONG_USAGE, source + " holds no radio bus.");
        }
        if (name == null && buses.size() > 1) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    source + " holds "
                            + Wording.and(buses.stream().map(RadioBus::name).toList()) + ". Name one with --bus.");
        }
        return name == null ? buses.get(0) : pick("radio bus", name, buses, RadioBus::name);
    }

    /** @param name null for all */
    List<RadioNetwork> networks(String name) throws Refusal {
        return name == null ? networks : List.of(pick("radio network", name, networks, RadioNetwork::name));
    }

    /** By its name, or else by its meaning. */
    static Message message(RadioBus bus, String name) throws Refusal {
        List<Message> meant = bus.messages().stream()
                .filter(message -> message.meaning().equalsIgnoreCase(name))
                .toList();
        return meant.size() == 1 && bus.message(name).isEmpty()
                ? meant.get(0)
                : pick("message", name, bus.messages(), Message::name);
    }

    static Device device(RadioBus bus, String name) throws Refusal {
        return pick("device", name, bus.devices(), Device::name);
    }

    /** Letter case counts only where it tells two names apart. */
    private static <T> T pick(String noun, String name, List<T> items, Function<T, String> nameOf) throws Refusal {
        List<T> alike = items.stream()
                .filter(item -> nameOf.apply(item).equalsIgnoreCase(name))
                .toList();
        List<T> meant = alike.stream()
                .filter(item -> alike.size() == 1 || nameOf.apply(item).equals(name))
                .toList();
        if (meant.size() > 1) {
            throw new Refusal(Status.WRONG_USAGE, "Several files hold a " + noun + " " + name + ". Name one file.");
        }
        return meant.stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Status.WRONG_USAGE,
                        "There is no " + noun + " " + name + "."
                                + (items.isEmpty()
                                        ? ""
                                        : " Choose "
                                                + Wording.or(items.stream()
                                                        .map(nameOf)
                                                        .toList()) + ".")));
    }
}
