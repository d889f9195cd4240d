package org.railbench.firmware;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;

/** The page that goes into the cabinet with a module: what is on each pin of its two headers. */
final class WiringSheet {
    private static final String ROW = "  %-5s %-9s %-10s %-9s %s\n";

    private WiringSheet() {}

    static String of(Station station, FieldModule module, int checksum) {
        Bus bus = station.infrastructure().wiring().bus();
        String head = """
                Module %s of station %s

                Board      %s
                Image      module-%1$s.hex, firmware version %4$s, checksum %5$04X
                Bus        %6$s Bd, %7$s
                Watchdog   %8$s ms
                Throw      %9$s ms
                """.formatted(
                        module.address(),
                        oneLine(station.name()),
                        oneLine(module.board()),
                        ModuleTable.FIRMWARE_VERSION,
                        checksum,
                        bus.baud(),
                        bus.framing(),
                        bus.watchdog().toMillis(),
                        station.timers().pointThrow().toMillis());
        return head
                + header("Output header (a driven pin is high)", module, Register.Direction.WRITE)
                + header("Input header (an active contact pulls its pin low)", module, Register.Direction.READ);
    }

    /** What a register serves, such as "level crossing P1". */
    static String subject(Register register) {
        return Wording.word(register.kind()) + " " + oneLine(register.element());
    }

    private static String header(String title, FieldModule module, Register.Direction direction) {
        Map<Pin, List<Register>> byPin = new TreeMap<>(Comparator.comparingInt(Pin::header));
        module.registers().stream()
                .filter(register -> register.direction() == direction)
                .collect(Collectors.groupingBy(Register::pins))
                .forEach((pins, group) -> pins.forEach(pin -> byPin.put(pin, group)));
        StringBuilder text = new StringBuilder("\n" + title + "\n");
        text.append(byPin.isEmpty() ? "  Not used\n" : ROW.formatted("Pin", "Chip pin", "Wire", "Register", "Element"));
        byPin.forEach((pin, group) -> text.append(ROW.formatted(
                pin.header(),
                pin.chipPin(),
                Wording.word(pin.role()),
                Wording.commas(group.stream().map(Register::number).toList()),
                Wording.commas(group.stream().map(WiringSheet::subject).toList()))));
        for (Pin pin : byPin.keySet()) {
            if (direction == Register.Direction.WRITE && "RA4".equals(pin.chipPin())) {
                text.append(
                        "  RA4 is open drain. It needs a pull-up, which also drives it while the chip is in reset.\n");
            } else if (direction == Register.Direction.READ && pin.chipPin().startsWith("RA")) {
                text.append("  ").append(pin.chipPin()).append(" has no pull-up in the chip, and needs one.\n");
            }
        }
        return text.toString();
    }

    private static String oneLine(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
