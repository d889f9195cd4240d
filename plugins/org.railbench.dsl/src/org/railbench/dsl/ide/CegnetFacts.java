package org.railbench.dsl.ide;

import static org.railbench.dsl.ide.TrainFacts.find;
import static org.railbench.dsl.ide.TrainFacts.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.railbench.cegnet.check.BusReport;
import org.railbench.cegnet.check.Identifiers;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.check.SettingsReader;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.CarLine;
import org.railbench.model.rail.ConsistBlock;
import org.railbench.model.rail.MapBlock;
import org.railbench.model.rail.MessageBlock;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.PortBlock;
import org.railbench.model.rail.VehicleLine;

/** The hovers of a sound CegNet installation. */
final class CegnetFacts {
    private CegnetFacts() {}

    /** Empty in a map that no vehicle uses. */
    static Optional<List<String>> of(Installation cegnet, Named named) {
        MapBlock block = EcoreUtil2.getContainerOfType(named, MapBlock.class);
        if (block == null) {
            return Optional.of(outsideMaps(cegnet, named));
        }
        List<VehicleType> users = Occurrences.referencesTo(block).stream()
                .map(use -> find(cegnet.types(), VehicleType::name, (Named) use.eContainer()))
                .toList();
        return users.stream()
                .findFirst()
                .map(VehicleType::map)
                .map(map -> named == block ? ofMap(map, users) : inMap(cegnet, map, named));
    }

    private static List<String> outsideMaps(Installation cegnet, Named named) {
        if (named instanceof VehicleLine line) {
            VehicleType type = find(cegnet.types(), VehicleType::name, named);
            return List.of(
                    "%d Mbit/s on %s m of category %d cable"
                            .formatted(type.megabits(), line.getLength(), type.cableCategory()),
                    line.getMap() == null
                            ? "Has the published map"
                            : "Uses map " + type.map().name(),
                    list(
                            "In consists",
                            cegnet.consists().stream()
                                    .filter(consist -> consist.cars().stream().anyMatch(car -> car.type() == type))
                                    .map(Consist::name)));
        } else if (named instanceof ConsistBlock) {
            return BusReport.of(find(cegnet.consists(), Consist::name, named));
        } else if (named instanceof CarLine) {
            Consist consist = find(cegnet.consists(), Consist::name, (Named) named.eContainer());
            return ofCar(consist, find(consist.cars(), Car::name, named));
        }
        return List.of(Wording.count(cegnet.types().size(), "vehicle type") + " and "
                + Wording.count(cegnet.consists().size(), "consist"));
    }

    private static List<String> ofCar(Consist consist, Car car) {
        Car master = consist.cars().get(consist.master());
        int behind = consist.cars().indexOf(car) - consist.master();
        String address = Addresses.text(Addresses.at(master.reversed() ? -behind : behind));
        String facing = car.reversed() == master.reversed() ? "the same way as" : "the opposite way to";
        return List.of(
                "Vehicle %s, with end %s in front".formatted(car.type().name(), car.reversed() ? "B" : "A"),
                behind == 0
                        ? "The master, at " + address
                        : "A slave at %s, facing %s master %s".formatted(address, facing, master.name()));
    }

    private static List<String> ofMap(PortMap map, List<VehicleType> users) {
        List<String> settings = new ArrayList<>();
        SettingsReader.inWords(map.settings()).forEach((key, value) -> settings.add(key + " " + value));
        return List.of(
                list("Messages", map.messages().stream().map(Message::name)),
                list("Used by", users.stream().map(VehicleType::name)),
                "Leaves %d bytes of the dual-port memory free"
                        .formatted(MemoryLayout.SIZE - MemoryLayout.of(map).free()),
                list("Settings", settings.stream().filter(setting -> !setting.startsWith("state "))));
    }

    private static List<String> inMap(Installation cegnet, PortMap map, Named named) {
        Message message = find(map.messages(), Message::name, EcoreUtil2.getContainerOfType(named, MessageBlock.class));
        if (named.eContainer() instanceof PortBlock port) {
            Role role = Role.valueOf(port.getRole().name());
            Field field = find(message.port(role).fields(), Field::name, named);
            return List.of(
                    "In %s from the %s: %s from word %d bit %d"
                            .formatted(
                                    message.name(),
                                    role.word(),
                                    Wording.count(field.width(), "bit"),
                                    field.word(),
                                    field.bit()),
                    "From %s to %s, in steps of %s"
                            .formatted(field.text(field.minRaw()), field.text(field.maxRaw()), field.text(1)),
                    "In C: cetvce_get_" + Identifiers.of(message.name(), role, field.name()));
        }
        return List.of(
                "%s every %d ms, with %s priority"
                        .formatted(
                                Wording.count(message.words(), "data word"),
                                message.periodMillis(),
                                message.priority().word()),
                "From the master to port %s, from a slave to %s"
                        .formatted(
                                Protocol.portText(message.master().number()),
                                Protocol.portText(message.slave().number())),
                list(
                        "Boxes of " + message.boxBytes() + " bytes, the own first",
                        MemoryLayout.of(map).boxes().stream()
                                .filter(box -> box.message() == message)
                                .map(box -> "0x%03X".formatted(box.offset()))),
                list(
                        "Worst-case latency",
                        cegnet.consists().stream()
                                .filter(consist -> consist.cars().stream()
                                        .anyMatch(car -> car.type().map() == map))
                                .map(consist ->
                                        BusReport.millis(BusAnalysis.of(consist).worstLatencyMicros(message)) + " in "
                                                + consist.name())));
    }
}
