package org.railbench.ui.tables;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;

/** Each module's pins, used and free, with the registers on them. */
public final class WiringView extends GridView<Grid> {
    public static final String ID = "org.railbench.ui.wiring";

    @Override
    String filterHint() {
        return "Filter, such as module:2 or state:free";
    }

    @Override
    Optional<Grid> read(RailDocument document, StationAnalysis station, IProgressMonitor monitor) {
        return Optional.of(PinSheet.of(station));
    }

    @Override
    Grid gridOf(Grid pins) {
        return pins;
    }

    @Override
    String summary(Grid whole) {
        long modules = whole.lines().stream()
                .map(line -> line.cells().get(0))
                .distinct()
                .count();
        int free = whole.filtered("state:free").lines().size();
        return modules == 0
                ? "The station has no modules"
                : "%s, %s used, %d free"
                        .formatted(
                                Wording.count(modules, "module"),
                                Wording.count(whole.lines().size() - free, "pin"),
                                free);
    }
}
