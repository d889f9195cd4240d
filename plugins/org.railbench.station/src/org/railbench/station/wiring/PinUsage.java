package org.railbench.station.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.railbench.model.rail.Access;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.PinUse;
import org.railbench.station.names.StationIndex;

/**
 * One pin of a module, and the registers on it. It is read from the text as written, so it also shows wrong wiring.
 *
 * @param chipPin empty if the module's board has no such pin, or is unknown
 * @param uses none if the pin is free; more than one is a mistake
 */
public record PinUsage(int module, String board, String header, int pin, Optional<String> chipPin, List<PinUse> uses) {
    /** Every pin of every module, in the order of the modules, outputs first. */
    public static List<PinUsage> of(StationIndex index) {
        List<PinUsage> pins = new ArrayList<>();
        for (ModuleBlock module : index.all(ModuleBlock.class)) {
            pins.addAll(onHeader(module, Access.WRITE));
            pins.addAll(onHeader(module, Access.READ));
        }
        return pins;
    }

    private static List<PinUsage> onHeader(ModuleBlock module, Access access) {
        boolean boardKnown = module.getBoard() == null || module.getBoard().getTarget() != null;
        Map<Integer, String> chipPins = boardKnown ? Boards.header(module, access) : Map.of();
        Map<Integer, List<PinUse>> uses = new TreeMap<>();
        chipPins.keySet().forEach(pin -> uses.put(pin, new ArrayList<>()));
        module.getRegisters().stream()
                .filter(line -> line.getAccess() == access)
                .flatMap(line -> line.getPins().stream())
                .forEach(use -> uses.computeIfAbsent(use.getPin(), unused -> new ArrayList<>())
                        .add(use));
        return uses.entrySet().stream()
                .map(pin -> new PinUsage(
                        module.getAddress(),
                        Boards.nameFor(module),
                        Boards.headerName(access),
                        pin.getKey(),
                        Optional.ofNullable(chipPins.get(pin.getKey())),
                        List.copyOf(pin.getValue())))
                .toList();
    }
}
