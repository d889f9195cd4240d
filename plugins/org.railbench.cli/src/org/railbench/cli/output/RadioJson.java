package org.railbench.cli.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.protocol.Event;
import org.railbench.radio.protocol.Observation;
import org.railbench.radio.protocol.SimulatedBus;
import org.railbench.radio.sel5.Call;
import org.railbench.radio.sel5.CallNames;
import org.railbench.radio.sel5.Recording;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** Prints radio traffic and calls for scripts. */
public final class RadioJson {
    private static final int NANO_DIGITS = 9;

    private RadioJson() {}

    public static void writeSlots(RadioBus bus, List<SimulatedBus.Slot> slots, PrintWriter out) {
        Json.write(
                Json.object(
                        "bus",
                        bus.name(),
                        "delivered",
                        SimulatedBus.count(slots, Event.Kind.DELIVERED),
                        "givenUp",
                        SimulatedBus.count(slots, Event.Kind.GAVE_UP),
                        "slots",
                        slots.stream().map(RadioJson::slot).toList()),
                out);
    }

    private static Map<String, Object> slot(SimulatedBus.Slot slot) {
        Map<String, String> sent = new LinkedHashMap<>();
        slot.sent().forEach((device, symbol) -> sent.put(device.name(), symbol.toString()));
        return Json.object(
                "slot",
                slot.number(),
                "sent",
                sent,
                "line",
                slot.line().toString(),
                "events",
                slot.events().stream().map(RadioJson::event).toList());
    }

    private static Map<String, Object> event(Event event) {
        return Json.object(
                "device",
                event.device().name(),
                "kind",
                Wording.code(event.kind().name()),
                "message",
                event.message().map(Message::name).orElse(null),
                "text",
                event.toString());
    }

    public static void writeFrames(RadioBus bus, List<Observation> seen, PrintWriter out) {
        Json.write(
                Json.object(
                        "bus",
                        bus.name(),
                        "frames",
                        seen.stream()
                                .map(frame -> frame("offset", frame.at(), frame))
                                .toList()),
                out);
    }

    /** On one line. */
    public static String timed(Observation observation) {
        BigDecimal seconds = BigDecimal.valueOf(observation.at(), NANO_DIGITS).setScale(3, RoundingMode.DOWN);
        return Json.line(frame("seconds", seconds, observation));
    }

    private static Map<String, Object> frame(String placeKey, Number place, Observation seen) {
        Optional<Message> message = seen.message();
        return Json.object(
                placeKey,
                place,
                "kind",
                Wording.code(seen.kind().name()),
                "bytes",
                seen.hex(),
                "address",
                seen.isWholeFrame() ? seen.address() : null,
                "data",
                seen.isWholeFrame() ? seen.data() : null,
                "message",
                message.map(Message::name).orElse(null),
                "meaning",
                message.map(Message::meaning).orElse(null),
                "sender",
                message.map(known -> known.sender().name()).orElse(null),
                "receiver",
                message.map(known -> known.receiver().name()).orElse(null),
                "acknowledged",
                seen.acknowledged());
    }

    public static void writeCalls(Recording recording, CallNames names, PrintWriter out) {
        Json.write(
                Json.object(
                        "seconds",
                        rounded(recording.seconds()),
                        "calls",
                        recording.calls().stream()
                                .map(call -> call(call, names))
                                .toList()),
                out);
    }

    private static Map<String, Object> call(Call call, CallNames names) {
        CallCode code = call.code();
        return Json.object(
                "start",
                rounded(call.start()),
                "code",
                code.digits(),
                "base",
                code.base().toString(),
                "baseNames",
                names.basesAt(code.base()),
                "type",
                code.type().digits(),
                "typeName",
                names.typeName(code.type()).orElse(null),
                "subTone",
                call.hasSubTone(),
                "subToneHertz",
                call.lowToneHertz().isPresent() ? rounded(call.lowToneHertz().getAsDouble()) : null,
                "frequencyErrorPercent",
                rounded(100 * call.frequencyError()));
    }

    private static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
    }
}
