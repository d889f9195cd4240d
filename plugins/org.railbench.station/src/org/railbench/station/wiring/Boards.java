package org.railbench.station.wiring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Access;
import org.railbench.model.rail.BoardBlock;
import org.railbench.model.rail.BoardPin;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.station.StationCheck;

/** The pin maps: the standard board, and those that a station declares. */
public final class Boards {
    private static final String STANDARD = "standard";
    private static final Map<Integer, String> STANDARD_OUTPUTS =
            Map.of(2, "RA0", 3, "RA1", 4, "RA2", 5, "RA3", 6, "RA4", 8, "RA6", 9, "RA7");
    private static final Map<Integer, String> STANDARD_INPUTS =
            Map.of(6, "RB0", 7, "RB4", 8, "RB5", 9, "RB6", 10, "RB7");
    /** RA5 is the reset input, and RB1 to RB3 serve the bus. */
    private static final List<String> FREE_CHIP_PINS =
            List.of("RA0", "RA1", "RA2", "RA3", "RA4", "RA6", "RA7", "RB0", "RB4", "RB5", "RB6", "RB7");

    private Boards() {}

    /** RA4 is open drain, so its pull-up drives it whenever the chip does not hold it low. */
    static boolean isDrivenInReset(ModuleBlock module, int output) {
        return "RA4".equals(header(module, Access.WRITE).get(output));
    }

    static String nameFor(ModuleBlock module) {
        return module.getBoard() == null ? STANDARD : module.getBoard().getWrittenName();
    }

    /** The chip's pins by their number on the output or input header. */
    static Map<Integer, String> header(ModuleBlock module, Access access) {
        if (module.getBoard() == null) {
            return access == Access.WRITE ? STANDARD_OUTPUTS : STANDARD_INPUTS;
        }
        Map<Integer, String> pins = new HashMap<>();
        ((BoardBlock) module.getBoard().getTarget())
                .getPins().stream()
                        .filter(pin -> pin.getAccess() == access)
                        .forEach(pin -> pins.putIfAbsent(pin.getHeader(), pin.getChipPin()));
        return pins;
    }

    /** The pins of a header that no register of the module uses, in ascending order. */
    public static Set<Integer> freePins(ModuleBlock module, Access access) {
        Set<Integer> free = new TreeSet<>(Boards.header(module, access).keySet());
        module.getRegisters().stream()
                .filter(line -> line.getAccess() == access)
                .forEach(line -> line.getPins().forEach(pin -> free.remove(pin.getPin())));
        return free;
    }

    static String headerName(Access access) {
        return access == Access.WRITE ? "output" : "input";
    }

    static void check(BoardBlock board, Reporter reporter) {
        Map<String, BoardPin> firstUse = new HashMap<>();
        for (BoardPin pin : board.getPins()) {
            if (!FREE_CHIP_PINS.contains(pin.getChipPin())) {
                reporter.report(
                        StationCheck.BAD_BOARD,
                        pin,
                        Literals.BOARD_PIN__CHIP_PIN,
                        "The PIC16F628 has no free pin %s. Free are %s."
                                .formatted(pin.getChipPin(), Wording.commas(FREE_CHIP_PINS)));
                continue;
            }
            for (String use : List.of(headerName(pin.getAccess()) + " " + pin.getHeader(), pin.getChipPin())) {
                BoardPin earlier = firstUse.putIfAbsent(use, pin);
                if (earlier != null) {
                    reporter.report(
                            StationCheck.BAD_BOARD,
                            pin,
                            "Board %s already has %s, on line %d."
                                    .formatted(board.getName(), use, reporter.lineOf(earlier)));
                    break;
                }
            }
        }
    }
}
