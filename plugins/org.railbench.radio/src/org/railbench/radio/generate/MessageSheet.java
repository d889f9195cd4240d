package org.railbench.radio.generate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Markup;
import org.railbench.model.generating.Template;
import org.railbench.radio.protocol.Slots;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** The message table as a page to print. */
final class MessageSheet {
    private MessageSheet() {}

    static String of(RadioBus bus) {
        int tries = bus.settings().tries();
        return Template.fill(
                MessageSheet.class,
                "messages.html",
                Map.of(
                        "bus", Markup.escape(bus.name()),
                        "baud", bus.settings().baud(),
                        "slot", Slots.milliseconds(bus.settings().slot()),
                        "tries", Wording.count(tries, "try", "tries"),
                        "messages", messages(bus.messages()),
                        "devices", devices(bus.devices())));
    }

    private static Markup messages(List<Message> messages) {
        Markup out = new Markup();
        return out.table(
                List.of("Address", "Data", "Message", "Meaning", "Sender", "Receiver", "Frame"),
                () -> messages.forEach(message -> row(message, out)));
    }

    private static void row(Message message, Markup out) {
        out.raw("<tr><td><code>0x%02X</code></td><td><code>0x%02X</code></td>"
                .formatted(message.address(), message.data()));
        List.of(
                        message.name(),
                        message.meaning(),
                        message.sender().name(),
                        message.receiver().name())
                .forEach(text -> out.element("td", text));
        out.raw(Symbol.frame(message).stream()
                .map(symbol -> symbol.mayBeData() ? symbol.hex() : "<b>" + symbol.hex() + "</b>")
                .collect(Collectors.joining(" ", "<td><code>", "</code></td></tr>\n")));
    }

    private static Markup devices(List<Device> devices) {
        Markup out = new Markup();
        return out.table(
                List.of("Device", "Back-off in frame times"),
                () -> devices.forEach(device -> out.plainRow("tr", List.of(device.name(), device.backOff()))));
    }
}
