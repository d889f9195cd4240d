package org.railbench.station.reports;

import java.io.IOException;
import java.util.List;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Wiring;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Csv;

/** The wiring list: one row for each wire of each register. */
public final class WiringTable {
    private WiringTable() {}

    public static void writeCsv(Wiring wiring, Appendable out) throws IOException {
        Csv.writeRow(
                List.of(
                        "Module",
                        "Board",
                        "Access",
                        "Register",
                        "Kind",
                        "Element",
                        "Wire",
                        "Header",
                        "Pin",
                        "Chip pin"),
                out);
        for (FieldModule module : wiring.modules()) {
            for (Register register : module.registers()) {
                String header = register.direction() == Register.Direction.WRITE ? "output" : "input";
                for (Pin pin : register.pins()) {
                    Csv.writeRow(
                            List.of(
                                    String.valueOf(module.address()),
                                    module.board(),
                                    Wording.word(register.direction()),
                                    String.valueOf(register.number()),
                                    Wording.word(register.kind()),
                                    register.element(),
                                    Wording.word(pin.role()),
                                    header,
                                    String.valueOf(pin.header()),
                                    pin.chipPin()),
                            out);
                }
            }
        }
    }
}
