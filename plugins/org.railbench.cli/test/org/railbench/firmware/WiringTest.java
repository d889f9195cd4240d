package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;

/** Runs every register of every image against the manual's tables, written out here apart from the product's. */
class WiringTest {
    private static final int ERROR = 0xFF;
    private static final List<Integer> CODES =
            List.of(2, 0, 3, 4, 5, 6, 7, 8, 0x10, 0x11, 0x20, 0x21, 0x22, 0x24, 0x23, 0x26, 0x25, 0x27, 0x102, 1);
    /** A star marks a flashing lamp. */
    private static final Map<Integer, String> ASPECTS = Map.of(
            0x02, "green",
            0x03, "green yellow2",
            0x04, "yellow* yellow2",
            0x05, "yellow*",
            0x06, "yellow",
            0x07, "yellow yellow2",
            0x20, "red white*",
            0x21, "white");

    private static final Map<Integer, String> POINT = Map.of(0x10, "diverging", 0x11, "straight");
    private static final Map<ElementKind, Map<Integer, String>> OUTPUTS = Map.of(
            ElementKind.POINT, POINT,
            ElementKind.SLIP, POINT,
            ElementKind.DERAILER, Map.of(0x10, "on", 0x11, "off"),
            ElementKind.LEVEL_CROSSING, Map.of(0x23, "", 0x24, "open"),
            ElementKind.CONSENT, Map.of(0x25, "", 0x26, "request"));
    private static final Map<String, Integer> ONLY_CONTACT = Map.of(
            "free", 0,
            "occupied", 1,
            "diverging", 0x10,
            "on", 0x10,
            "straight", 0x11,
            "off", 0x11,
            "closed", 0x23,
            "open", 0x24,
            "given", 0x26,
            "lit", 0x28);
    private static final Map<ElementKind, Integer> NO_CONTACT =
            Map.of(ElementKind.CONSENT, 0x25, ElementKind.SIGNAL, 0x27);

    @TestFactory
    Stream<DynamicTest> everyRegisterDoesWhatItsWiringSays(@TempDir Path output) throws Exception {
        return Bench.all(output).map(bench -> DynamicTest.dynamicTest(bench.toString(), () -> exercise(bench)));
    }

    private static void exercise(Bench bench) throws IOException {
        try (Board board = bench.start()) {
            int rest = bench.module().registers().stream()
                    .filter(register -> register.direction() == Register.Direction.WRITE)
                    .mapToInt(register -> pins(register, restWires(bench, register)))
                    .reduce(0, (left, right) -> left | right);
            assertEquals(rest, board.drivenPins(), "at power-up");
            for (Register register : bench.module().registers()) {
                if (register.direction() == Register.Direction.READ) {
                    exerciseInput(board, register);
                } else {
                    CODES.forEach(code -> exerciseOutput(bench, board, register, code, rest));
                }
            }
        }
    }

    private static void exerciseOutput(Bench bench, Board board, Register register, int code, int rest) {
        String wires = wires(bench, register, code);
        String lit = wires == null ? restWires(bench, register) : wires;
        int others = rest & ~ChipPins.mask(register);
        String what = bench + ", " + register.element() + ", code " + code;
        board.write(register.number(), code);
        int first = board.drivenPins();
        int second = first;
        if (register.kind() == ElementKind.SIGNAL && wires != null) {
            board.runMillis(556);
            second = board.drivenPins();
        }
        assertEquals(others | pins(register, lit), first & second, "steady pins of " + what);
        assertEquals(others | pins(register, lit.replace("*", "")), first | second, "all pins of " + what);
        board.assertReads(Frame.READ_HOLDING, register.number(), wires == null ? ERROR : code);
    }

    private static void exerciseInput(Board board, Register register) {
        List<Pin> pins = register.pins();
        for (int active = 0; active < 1 << pins.size(); active++) {
            for (int contact = 0; contact < pins.size(); contact++) {
                board.setContact(pins.get(contact), (active >> contact & 1) != 0);
            }
            board.runMillis(10);
            int expected = Integer.bitCount(active) == 1
                    ? ONLY_CONTACT.get(wire(pins.get(active - 1)))
                    : NO_CONTACT.getOrDefault(register.kind(), 2);
            board.assertReads(Frame.READ_INPUT, register.number(), expected);
        }
    }

    /** Null if the register cannot carry the code out. */
    private static String wires(Bench bench, Register register, int code) {
        if (register.kind() != ElementKind.SIGNAL) {
            return OUTPUTS.get(register.kind()).get(code);
        }
        if (code == 0x01 || code == 0x22) {
            return restWires(bench, register);
        }
        Signal signal = signal(bench, register);
        String lamps = ASPECTS.get(code);
        if (lamps == null
                || signal.type() == SignalType.DISTANT && code >= 0x20
                || Integer.bitCount(pins(register, lamps.replace("*", ""))) < lamps.split(" ").length) {
            return null;
        }
        return signal.repeater() ? lamps + " white" : lamps;
    }

    private static String restWires(Bench bench, Register register) {
        if (register.kind() != ElementKind.SIGNAL) {
            return "";
        }
        Signal signal = signal(bench, register);
        return switch (signal.type()) {
            case DISTANT -> signal.repeater() ? "yellow white" : "yellow";
            case SHUNT -> pins(register, "blue") == 0 ? "red" : "blue";
            default -> "red";
        };
    }

    private static Signal signal(Bench bench, Register register) {
        return bench.station().infrastructure().signals().stream()
                .filter(signal -> signal.name().equals(register.element()))
                .findFirst()
                .orElseThrow();
    }

    private static int pins(Register register, String wires) {
        List<String> names = List.of(wires.split(" "));
        return register.pins().stream()
                .filter(pin -> names.contains(wire(pin)))
                .mapToInt(ChipPins::mask)
                .sum();
    }

    private static String wire(Pin pin) {
        return pin.role().name().toLowerCase(Locale.ROOT);
    }
}
