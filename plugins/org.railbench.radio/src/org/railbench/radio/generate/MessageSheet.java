package org.railbench.radio.generate;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.railbench.model.generating.Template;
import org.railbench.radio.protocol.Slots;
import org.railbench.radio.protocol.Symbol;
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
                        "bus", text(bus.name()),
                        "baud", bus.settings().baud(),
                        "slot", Slots.milliseconds(bus.settings().slot()),
                        "tries", tries + (tries == 1 ? " try" : " tries"),
                        "messages",
                                bus.messages().stream().map(MessageSheet::row).collect(Collectors.joining()),
                        "devices",
                                bus.devices().stream()
                                        .map(device -> row(text(device.name()), "" + device.backOff()))
                                        .collect(Collectors.joining())));
    }

    private static String row(Message message) {
        String frame = Symbol.frame(message).stream()
                .map(symbol -> symbol.mayBeData() ? symbol.hex() : "<b>" + symbol.hex() + "</b>")
                .collect(Collectors.joining(" ", "<code>", "</code>"));
        return row(
                hex(message.address()),
                hex(message.data()),
                text(message.name()),
                text(message.meaning()),
                text(message.sender().name()),
                text(message.receiver().name()),
                frame);
    }

    private static String row(String... cells) {
        return "<tr><td>" + String.join("</td><td>", cells) + "</td></tr>\n";
    }

    private static String hex(int value) {
        return "<code>0x%02X</code>".formatted(value);
    }

    private static String text(String words) {
        return StringEscapeUtils.escapeXml10(words);
    }
}
