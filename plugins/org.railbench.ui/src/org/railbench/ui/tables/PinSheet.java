package org.railbench.ui.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.station.StationAnalysis;
import org.railbench.station.names.Names;
import org.railbench.station.wiring.PinUsage;

/** The lines of the wiring view: one for each pin of each module. */
final class PinSheet {
    private static final List<String> HEADINGS =
            List.of("Module", "Board", "Header", "Pin", "Chip pin", "State", "Register", "Element", "Wire");

    private PinSheet() {}

    static Grid of(StationAnalysis station) {
        List<Grid.Line> lines = new ArrayList<>();
        PinUsage.of(station.index()).stream()
                .collect(Collectors.groupingBy(PinUsage::module, LinkedHashMap::new, Collectors.toList()))
                .forEach((module, pins) -> {
                    String remark = "Module %d. Free outputs: %s. Free inputs: %s."
                            .formatted(module, free(pins, "output"), free(pins, "input"));
                    pins.forEach(pin -> lines.add(lineOf(pin, remark)));
                });
        return new Grid(HEADINGS, HEADINGS.size(), lines);
    }

    private static String free(List<PinUsage> pins, String header) {
        List<Integer> free = pins.stream()
                .filter(pin -> pin.header().equals(header) && pin.uses().isEmpty())
                .map(PinUsage::pin)
                .toList();
        return free.isEmpty() ? "none" : Wording.commas(free);
    }

    private static Grid.Line lineOf(PinUsage pin, String remark) {
        List<RegisterLine> registers =
                pin.uses().stream().map(use -> (RegisterLine) use.eContainer()).toList();
        String state = "used";
        Grid.Look look = Grid.Look.PLAIN;
        if (pin.uses().isEmpty()) {
            state = "free";
            look = Grid.Look.FREE;
        } else if (pin.chipPin().isEmpty() || registers.size() > 1) {
            state = pin.chipPin().isEmpty() ? "not on the board" : "used twice";
            look = Grid.Look.WRONG;
        }
        List<String> cells = List.of(
                String.valueOf(pin.module()),
                pin.board(),
                pin.header(),
                String.valueOf(pin.pin()),
                pin.chipPin().orElse(""),
                state,
                each(registers, line -> line.getAccess() + " " + Wording.commas(line.getNumbers())),
                each(registers, line -> line.getKind() + " " + Wording.commas(Names.written(line.getTargets()))),
                each(pin.uses(), use -> use.getRole().toString()));
        List<Subject> subjects = registers.stream()
                .flatMap(line -> line.getTargets().stream())
                .map(Reference::getTarget)
                .filter(Objects::nonNull)
                .map(target -> new Subject(Names.kindOf(target), Names.nameOf(target)))
                .toList();
        return new Grid.Line(cells, look, subjects, remark);
    }

    private static <T> String each(List<T> items, Function<T, String> words) {
        return items.stream().map(words).collect(Collectors.joining(", "));
    }
}
