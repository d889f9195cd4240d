package org.railbench.station.reports;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Wiring;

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
                                    word(register.direction()),
                                    String.valueOf(register.number()),
                                    word(register.kind()),
                                    register.element(),
                                    word(pin.role()),
                                    header,
                                    String.valueOf(pin.header()),
                                    pin.chipPin()),
                            out);
                }
            }
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
