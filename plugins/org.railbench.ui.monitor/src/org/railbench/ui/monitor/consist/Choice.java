package org.railbench.ui.monitor.consist;

import java.util.ArrayList;
import java.util.List;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.dsl.RailDocument;

/** What the view offers of a file: a consist, or a vehicle type that is in none and can only lend its map. */
record Choice(String label, Consist consist, List<VehicleType> types) {
    static List<Choice> in(RailDocument document) {
        List<Choice> choices = new ArrayList<>();
        for (Installation installation : document.trains().cegnets()) {
            List<Consist> consists = new ArrayList<>(installation.consists());
            installation.types().stream()
                    .filter(type -> installation.consists().stream()
                            .noneMatch(consist -> consist.map().equals(type.map())))
                    .forEach(type -> consists.add(new Consist(type.name(), List.of(new Car("car1", type, false)), 0)));
            consists.forEach(consist -> choices.add(
                    new Choice(installation.name() + ": " + consist.name(), consist, installation.types())));
        }
        return choices;
    }
}
