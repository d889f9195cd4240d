package org.railbench.exchange.documents;

import java.util.List;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Wiring;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Markup;

/** The bus, and each module's registers with their wires. */
final class WiringTables {
    private WiringTables() {}

    /** @param buildable whether images can be made, and so have checksums */
    static void write(Station station, boolean buildable, Markup out) {
        Wiring wiring = station.infrastructure().wiring();
        if (wiring.modules().isEmpty()) {
            out.paragraph("The station is not wired: it has no modules.");
            return;
        }
        out.element("h3", "Bus").settings(Terms.bus(wiring.bus()));
        out.paragraph("Each wire is given by its header pin, with the chip's pin in brackets. Written registers use the"
                + " output header, and read ones the input header. A module reports the checksum of its configuration"
                + " on the bus.");
        out.raw("<div class=\"halves\">");
        for (FieldModule module : wiring.modules()) {
            String checksum = buildable
                    ? ", configuration %04X"
                            .formatted(ModuleTable.of(station, module).checksum())
                    : "";
            out.raw("<div class=\"module\">")
                    .element("h3", "Module " + module.address() + ": board " + module.board() + checksum)
                    .table(
                            List.of("Register", "Element", "Wires"),
                            module.registers().stream()
                                    .map(register -> List.of(
                                            Wording.word(register.direction()) + " " + register.number(),
                                            Wording.word(register.kind()) + " " + register.element(),
                                            Terms.pins(register)))
                                    .toList())
                    .raw("</div>\n");
        }
        out.raw("</div>\n");
    }
}
