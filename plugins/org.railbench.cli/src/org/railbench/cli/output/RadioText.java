package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.protocol.Event;
import org.railbench.radio.protocol.Observation;
import org.railbench.radio.protocol.SimulatedBus;
import org.railbench.radio.protocol.Slots;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.sel5.Call;
import org.railbench.radio.sel5.CallNames;
import org.railbench.radio.sel5.Recording;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.RadioBus;

/** Prints radio traffic and calls for people. */
public final class RadioText {
    private static final int FRAME_COLUMNS = "FF FF FF 5A 94 71 05 A2".length();
    private static final int SYMBOL_COLUMNS = "FF/1".length();

    private RadioText() {}

    public static void writeSlots(RadioBus bus, List<SimulatedBus.Slot> slots, PrintWriter out) {
        String layout = "%6s %9s  "
                + bus.devices().stream()
                        .map(device ->
                                "%-" + Math.max(SYMBOL_COLUMNS, device.name().length()) + "s  ")
                        .collect(Collectors.joining())
                + "%-4s  %s";
        out.println(row(layout, Stream.of("Slot", "ms"), bus.devices().stream().map(Device::name), "Line", ""));
        for (SimulatedBus.Slot slot : slots) {
            out.println(row(
                    layout,
                    Stream.of(
                            "" + slot.number(),
                            Slots.milliseconds(bus.settings().slot().multipliedBy(slot.number() - 1))),
                    bus.devices().stream()
                            .map(device -> slot.sent().containsKey(device)
                                    ? withNinthBit(slot.sent().get(device))
                                    : ""),
                    withNinthBit(slot.line()),
                    remarks(slot)));
        }
        out.printf(
                "%d delivered, %d given up, in %s. After each byte stands its ninth bit.%n",
                SimulatedBus.count(slots, Event.Kind.DELIVERED),
                SimulatedBus.count(slots, Event.Kind.GAVE_UP),
                Wording.count(slots.size(), "slot"));
    }

    private static String row(String layout, Stream<String> time, Stream<String> devices, String... rest) {
        return layout.formatted(Stream.concat(Stream.concat(time, devices), Stream.of(rest))
                        .toArray())
                .stripTrailing();
    }

    private static String remarks(SimulatedBus.Slot slot) {
        Stream<String> cause = slot.line().equals(Symbol.GARBLED)
                ? Stream.of(slot.sent().size() > 1 ? "collision" : "noise")
                : Stream.empty();
        return Stream.concat(cause, slot.events().stream().map(Event::toString)).collect(Collectors.joining("; "));
    }

    private static String withNinthBit(Symbol symbol) {
        return symbol.isByte() ? symbol.hex() + (symbol.mayBeData() ? "/0" : "/1") : symbol.hex();
    }

    public static String of(Observation observation) {
        return ("%-" + FRAME_COLUMNS + "s  %s").formatted(observation.hex(), observation);
    }

    public static void writeFrames(List<Observation> seen, PrintWriter out) {
        seen.forEach(observation -> out.printf("%7d  %s%n", observation.at(), of(observation)));
        if (seen.stream().noneMatch(Observation::isWholeFrame)) {
            out.println("no message");
        }
    }

    public static void writeCalls(Recording recording, CallNames names, PrintWriter out) {
        for (Call call : recording.calls()) {
            out.printf("%.2f s: %s, %s%n", call.start(), names.describe(call.code()), subTone(call));
        }
        if (recording.calls().isEmpty()) {
            out.println("no call");
        }
    }

    private static String subTone(Call call) {
        if (call.hasSubTone()) {
            return "sub-tone present";
        }
        return "no sub-tone"
                + (call.lowToneHertz().isPresent()
                        ? " (%.1f Hz is the wrong one)"
                                .formatted(call.lowToneHertz().getAsDouble())
                        : "");
    }
}
