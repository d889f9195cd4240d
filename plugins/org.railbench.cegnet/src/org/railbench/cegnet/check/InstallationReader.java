package org.railbench.cegnet.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Settings;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.CegnetBlock;
import org.railbench.model.rail.MapBlock;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.VehicleLine;
import org.railbench.model.reading.Claims;
import org.railbench.model.reading.TrainNames;

/** Checks a cegnet block: maps, then vehicles, then consists. What rests on a faulty part is held back. */
public final class InstallationReader {
    private final CegnetBlock block;
    private final Reporter reporter;

    private InstallationReader(CegnetBlock block, Reporter reporter) {
        this.block = block;
        this.reporter = reporter;
    }

    /** Empty if the block, which must be linked, has errors. */
    public static Optional<Installation> read(CegnetBlock block, Reporter reporter) {
        return TrainNames.check(block, reporter)
                ? new InstallationReader(block, reporter).installation()
                : Optional.empty();
    }

    private Optional<Installation> installation() {
        int errorsBefore = reporter.errorCount();
        if (block.getVehicles().isEmpty()) {
            reporter.report(CommonCheck.EMPTY_BLOCK, block, "CegNet %s has no vehicle.".formatted(block.getName()));
        }
        Map<Named, Vehicle> vehicles = vehicles();
        List<Consist> consists = block.getConsists().stream()
                .flatMap(consist -> new ConsistReader(consist, vehicles, reporter).read().stream())
                .toList();
        if (reporter.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        warnOfUnused();
        return Optional.of(new Installation(
                block.getName(), vehicles.values().stream().map(Vehicle::type).toList(), consists));
    }

    private Map<Named, Vehicle> vehicles() {
        Map<Named, Optional<PortMap>> maps = new HashMap<>();
        block.getMaps().forEach(map -> maps.put(map, map(map)));
        Map<Named, Vehicle> vehicles = new LinkedHashMap<>();
        // Windows and macOS do not tell folders apart by case.
        Claims<String> folders = new Claims<>(CegnetCheck.IDENTIFIER_CLASH, reporter);
        for (VehicleLine line : block.getVehicles()) {
            folders.claim(
                    line.getName().toLowerCase(Locale.ROOT),
                    line,
                    Literals.NAMED__NAME,
                    owner -> "Vehicle %s would be built into the same folder as %s. Rename one."
                            .formatted(line.getName(), owner));
            Optional<PortMap> map = line.getMap() == null
                    ? Optional.of(PortMap.DEFAULT)
                    : maps.get(line.getMap().getTarget());
            Vehicle.read(line, map, reporter).ifPresent(vehicle -> vehicles.put(line, vehicle));
        }
        return vehicles;
    }

    private Optional<PortMap> map(MapBlock map) {
        int errorsBefore = reporter.errorCount();
        if (map.getMessages().isEmpty()) {
            reporter.report(CommonCheck.EMPTY_BLOCK, map, "Map %s has no message.".formatted(map.getName()));
        }
        Settings settings = SettingsReader.read(map, reporter);
        MessageReader reader = new MessageReader(reporter);
        PortMap read = new PortMap(
                map.getName(),
                settings,
                map.getMessages().stream()
                        .flatMap(message -> reader.read(message).stream())
                        .toList());
        MemoryLayout memory = MemoryLayout.of(read);
        if (!memory.fits()) {
            reporter.report(
                    CegnetCheck.MEMORY_FULL,
                    map,
                    "The boxes of map %s take %d bytes for %d cars, but the dual-port memory has %d for them."
                            .formatted(
                                    map.getName(),
                                    memory.free() - MemoryLayout.FIRST_BOX,
                                    Protocol.MAX_CARS,
                                    MemoryLayout.SIZE - MemoryLayout.FIRST_BOX));
        }
        return reporter.errorCount() > errorsBefore ? Optional.empty() : Optional.of(read);
    }

    private void warnOfUnused() {
        Set<Named> used = TrainNames.all(block, Reference.class).stream()
                .map(Reference::getTarget)
                .collect(Collectors.toSet());
        block.getMaps().stream()
                .filter(map -> !used.contains(map))
                .forEach(map -> reporter.report(
                        CegnetCheck.MAP_UNUSED,
                        map,
                        "No vehicle uses map %s. One that names no map has the published ports, without fields."
                                .formatted(map.getName())));
        block.getVehicles().stream()
                .filter(vehicle -> !used.contains(vehicle))
                .forEach(vehicle -> reporter.report(
                        CegnetCheck.VEHICLE_UNUSED,
                        vehicle,
                        "Vehicle %s is in no consist, so its segments and queues are not checked."
                                .formatted(vehicle.getName())));
    }
}
