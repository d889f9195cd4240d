package org.railbench.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.Wiring;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.DiagramBlock;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Omission;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.StationBlock;
import org.railbench.station.layout.EntryCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.DuplicateNameCheck;
import org.railbench.station.names.LinkedStation;
import org.railbench.station.names.ReferenceCheck;
import org.railbench.station.names.StationIndex;
import org.railbench.station.routes.Derivation;
import org.railbench.station.routes.Omissions;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.routes.TrackPath;
import org.railbench.station.table.AspectCheck;
import org.railbench.station.table.GroupSignalCheck;
import org.railbench.station.table.TableCheck;
import org.railbench.station.table.WrittenRoute;
import org.railbench.station.wiring.PollCheck;
import org.railbench.station.wiring.Settings;
import org.railbench.station.wiring.SignalLamps;
import org.railbench.station.wiring.WiringCheck;

/** What the checks made of one station: as much as its errors leave standing. */
public final class StationAnalysis {
    private final StationIndex index;
    private Layout layout;
    private List<WrittenRoute> rows = List.of();
    private Map<TrackPath, WrittenRoute> rowsByPath = Map.of();
    private Supplier<Station> assembly;
    private Station station;
    private Optional<Wiring> wiring = Optional.empty();

    private StationAnalysis(StationIndex index) {
        this.index = index;
    }

    /** Runs every check. A stage is skipped when an error would make its findings noise. */
    public static StationAnalysis run(LinkedStation linked, Reporter reporter) {
        StationAnalysis analysis = new StationAnalysis(linked.index());
        analysis.check(linked, reporter);
        return analysis;
    }

    private void check(LinkedStation linked, Reporter reporter) {
        int errorsBefore = reporter.errorCount();
        DuplicateNameCheck.run(index, reporter);
        if (reporter.errorCount() > errorsBefore) {
            return;
        }
        Set<EObject> broken = ReferenceCheck.run(linked, reporter);
        int errorsBeforeValues = reporter.errorCount();
        ValueCheck.run(index, reporter);
        boolean valuesSound = reporter.errorCount() == errorsBeforeValues;
        int errorsBeforeSettings = reporter.errorCount();
        Settings settings = Settings.read(index, reporter);
        boolean wiringReadable = reporter.errorCount() == errorsBeforeSettings
                && broken.stream().noneMatch(ModuleBlock.class::isInstance);
        wiring = wiringReadable ? WiringCheck.run(index, settings.bus(), reporter) : Optional.empty();
        wiring.ifPresent(sound -> PollCheck.run(index, sound, settings.timers(), reporter));
        if (broken.stream().noneMatch(StationAnalysis::shapesLayout)) {
            layout = Layout.read(index, reporter).filter(unused -> valuesSound).orElse(null);
        }
        if (layout == null) {
            return;
        }
        rows = index.all(Row.class).stream()
                .filter(row -> !broken.contains(row))
                .map(WrittenRoute::of)
                .toList();
        rowsByPath = TableCheck.run(index, layout, rows, reporter);
        wiring.ifPresent(sound -> GroupSignalCheck.run(index, layout, reporter));
        EntryCheck.run(layout.nodes(), reporter);
        SignalLamps lamps = new SignalLamps(wiring.map(Wiring::modules).orElse(List.of()));
        AspectCheck aspects = new AspectCheck(
                layout, rowsByPath.values().stream().map(WrittenRoute::route).toList(), reporter);
        layout.signals().forEach(signal -> aspects.run(signal, lamps.of(signal)));
        if (broken.isEmpty() && wiring.isPresent()) {
            assembly = () -> new StationTables(
                    name(), InfrastructureTable.of(index, layout, wiring.get()), writtenRoutes(), settings.timers());
        }
    }

    private static boolean shapesLayout(EObject member) {
        return !(member instanceof Row
                || member instanceof Omission
                || member instanceof ModuleBlock
                || member instanceof DiagramBlock);
    }

    public StationIndex index() {
        return index;
    }

    public StationBlock block() {
        return index.station();
    }

    public String name() {
        return index.station().getName();
    }

    /** Empty if the layout has errors. */
    public Optional<Layout> layout() {
        return Optional.ofNullable(layout);
    }

    /** Empty if the settings or the wiring have errors. */
    public Optional<Wiring> wiring() {
        return wiring;
    }

    /** The table as written, right or wrong, less the rows with an unknown name. */
    public List<Route> writtenRoutes() {
        return rows.stream().map(WrittenRoute::route).toList();
    }

    /** Whether every row's sections and points are those of a path on the layout. */
    public boolean hasSoundTable() {
        return layout != null && rowsByPath.size() == index.all(Row.class).size();
    }

    /** The rows that the layout allows and the table neither has nor omits. The table must be sound. */
    public List<Route> missingRoutes(boolean withFlank) throws TooManyRoutesException {
        Map<TrackPath, Route> written = new HashMap<>();
        rowsByPath.forEach((path, row) -> written.put(path, row.route()));
        return new Derivation(layout, withFlank).missingRows(written, new Omissions(index)::covers);
    }

    /** The station as a library would provide it. Errors in the table or the lamps do not prevent this. */
    public synchronized Optional<Station> station() {
        if (station == null && assembly != null) {
            station = assembly.get();
        }
        return Optional.ofNullable(station);
    }

    private record StationTables(String name, Infrastructure infrastructure, List<Route> routes, Timers timers)
            implements Station {
        @Override
        public int formatVersion() {
            return CURRENT_FORMAT;
        }
    }
}
