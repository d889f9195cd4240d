package org.railbench.cegnet.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railbench.cegnet.check.BusReport;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.check.SettingsReader;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.generating.Markup;
import org.railbench.model.generating.Template;
import org.railbench.model.reading.Values;

/** Writes what the makers of a vehicle's computer need to know, as one printable page of HTML. */
final class InterfaceDocument {
    private final Markup body = new Markup();

    private InterfaceDocument() {}

    static String of(Installation installation) {
        InterfaceDocument document = new InterfaceDocument();
        document.vehicles(installation.types());
        installation.consists().forEach(document::consist);
        installation.types().stream().map(VehicleType::map).distinct().forEach(document::map);
        document.controls();
        return Template.fill(
                InterfaceDocument.class,
                "interface.html",
                Map.of("name", Markup.escape(installation.name()), "body", document.body));
    }

    private void vehicles(List<VehicleType> types) {
        body.element("h2", "Vehicles");
        table(
                List.of("Vehicle", "Cable", "Length", "Rate", "Map"),
                types.stream()
                        .map(type -> List.of(
                                type.name(),
                                "category " + type.cableCategory(),
                                Values.text(BigDecimal.valueOf(type.lengthMetres())) + " m",
                                type.megabits() + " Mbit/s",
                                type.map().name())));
        body.element("h3", "Registers of the LAN91C111 controllers");
        table(
                Stream.concat(
                                Stream.of("Vehicle"),
                                Stream.of(ControllerRegister.values()).map(ControllerRegister::name))
                        .toList(),
                types.stream()
                        .map(type -> Stream.concat(
                                        Stream.of(type.name()),
                                        Stream.of(ControllerRegister.values())
                                                .map(register -> "0x%04X".formatted(register.valueFor(type))))
                                .toList()));
    }

    private void consist(Consist consist) {
        BusAnalysis bus = BusAnalysis.of(consist);
        body.element("h2", "Consist " + consist.name());
        table(
                List.of("Car, from the front", "Vehicle", "End in front", "Role at the start"),
                consist.cars().stream()
                        .map(car -> List.of(
                                car.name(),
                                car.type().name(),
                                car.reversed() ? "B" : "A",
                                car.equals(consist.cars().get(consist.master())) ? "master" : "slave")));
        body.paragraph(
                "The busiest link's load is %s of %s Mbit/s, with heartbeats. Latency is from end car to end car."
                        .formatted(BusReport.percent(bus.load()), consist.megabits()));
        table(
                List.of("Message", "Priority", "Period", "Load", "Worst-case latency"),
                consist.map().messages().stream()
                        .map(message -> List.of(
                                message.name(),
                                message.priority().word(),
                                message.periodMillis() + " ms",
                                BusReport.percent(bus.load(message)),
                                BusReport.millis(bus.worstLatencyMicros(message)))));
    }

    private void map(PortMap map) {
        body.element("h2", "Map " + map.name());
        table(
                List.of("Message", "Data words", "Frame", "Period", "Priority", "From the master", "From a slave"),
                map.messages().stream()
                        .map(message -> List.of(
                                message.name(),
                                message.words(),
                                message.frameBytes() + " bytes",
                                message.periodMillis() + " ms",
                                message.priority().word(),
                                Protocol.portText(message.master().number()),
                                Protocol.portText(message.slave().number()))));
        for (Message message : map.messages()) {
            Stream.of(Role.values()).forEach(role -> fields(message, role));
        }
        memory(MemoryLayout.of(map));
        body.element("h3", "Settings");
        table(
                List.of("Setting", "Value"),
                SettingsReader.inWords(map.settings()).entrySet().stream()
                        .map(setting -> List.of(setting.getKey(), setting.getValue())));
    }

    private void fields(Message message, Role role) {
        Port port = message.port(role);
        body.element(
                "h3",
                "%s from the %s, port %s".formatted(message.name(), role.word(), Protocol.portText(port.number())));
        if (port.fields().isEmpty()) {
            body.paragraph("No fields are declared.");
            return;
        }
        table(
                List.of("Word", "Bit", "Bits", "Field", "Type", "Scale", "Range"),
                port.fields().stream()
                        .sorted(Comparator.comparingLong(Field::firstBit))
                        .map(field -> List.of(
                                field.word(),
                                field.bit(),
                                field.width(),
                                field.name(),
                                field.signed() ? "signed" : "unsigned",
                                field.scale().toPlainString(),
                                Values.text(field.value(field.minRaw())) + " to " + field.text(field.maxRaw()))));
    }

    private void memory(MemoryLayout memory) {
        List<List<?>> rows = new ArrayList<>();
        MemoryLayout.FIXED.forEach(
                region -> rows.add(List.of(offset(region.offset()), region.bytes(), region.content())));
        for (MemoryLayout.Box box : memory.boxes()) {
            boolean own = box.car() == MemoryLayout.OWN;
            String interrupt = box.interrupt().isEmpty()
                    ? "polled"
                    : (own ? "INT_IN" : "INT_OUT") + box.interrupt().getAsInt();
            rows.add(List.of(
                    offset(box.offset()),
                    box.bytes(),
                    "%s of %s (%s)"
                            .formatted(box.message().name(), own ? "this car" : "other car " + box.car(), interrupt)));
        }
        rows.add(List.of(offset(memory.free()), MemoryLayout.SIZE - memory.free(), "Free"));
        body.element("h3", "Dual-port memory");
        body.paragraph("A box holds a message's data words and three more: counter, checksum and transfer errors.");
        table(List.of("Offset", "Bytes", "Content"), rows.stream());
    }

    private void controls() {
        body.element("h2", "Control messages");
        body.paragraph("Their ports are reserved. They carry the protocol version in place of the counter.");
        table(
                List.of("Number", "Port", "Meaning"),
                Stream.of(ControlKind.values())
                        .map(kind -> List.of(kind.number(), Protocol.portText(kind.port()), kind.meaning())));
    }

    private static String offset(long offset) {
        return "0x%03X".formatted(offset);
    }

    private void table(List<String> headings, Stream<? extends List<?>> rows) {
        body.table(headings, () -> rows.forEach(cells -> body.plainRow("tr", cells)));
    }
}
