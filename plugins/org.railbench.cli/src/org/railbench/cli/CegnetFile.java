package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.diagnostics.Wording;

/** The cegnet blocks of a file or folder that has no errors. */
record CegnetFile(Path path, List<Installation> installations) {
    static CegnetFile read(Path path, Terminal terminal) throws IOException, Refusal {
        List<Installation> installations = Sources.trains(path, terminal).stream()
                .flatMap(trains -> trains.cegnets().stream())
                .toList();
        if (installations.isEmpty()) {
            throw new Refusal(Status.WRONG_USAGE, path + " holds no cegnet block.");
        }
        return new CegnetFile(path, installations);
    }

    List<VehicleType> types() {
        return installations.stream()
                .flatMap(installation -> installation.types().stream())
                .toList();
    }

    /** The consist with this name; without a name, the first. */
    Consist consist(String name, Terminal terminal) throws Refusal {
        Map<String, Consist> all = byName(Installation::consists, Consist::name);
        if (all.isEmpty()) {
            throw new Refusal(Status.WRONG_USAGE, path + " holds no consist.");
        }
        String chosen = name == null ? all.keySet().iterator().next() : name;
        if (name == null && all.size() > 1) {
            terminal.note(path + " holds " + Wording.and(all.keySet()) + ". This is " + chosen
                    + "; name another with --consist.");
        }
        return pick(all, chosen, "--consist");
    }

    /** The map of this vehicle type; the name may be left out if all have the same. */
    PortMap map(String vehicle) throws Refusal {
        if (vehicle == null && types().stream().map(VehicleType::map).distinct().count() == 1) {
            return types().get(0).map();
        }
        return pick(byName(Installation::types, VehicleType::name), vehicle, "--vehicle")
                .map();
    }

    /** A name that several blocks use is written BLOCK.NAME. */
    private <T> Map<String, T> byName(Function<Installation, List<T>> members, Function<T, String> name) {
        List<String> names = installations.stream()
                .map(members)
                .flatMap(List::stream)
                .map(name)
                .toList();
        Map<String, T> all = new LinkedHashMap<>();
        for (Installation installation : installations) {
            for (T member : members.apply(installation)) {
                String own = name.apply(member);
                all.put(Collections.frequency(names, own) > 1 ? installation.name() + "." + own : own, member);
            }
        }
        return all;
    }

    private <T> T pick(Map<String, T> all, String name, String option) throws Refusal {
        if (!all.containsKey(name)) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    path + " holds " + Wording.and(all.keySet()) + ". Name one with " + option + ".");
        }
        return all.get(name);
    }
}
