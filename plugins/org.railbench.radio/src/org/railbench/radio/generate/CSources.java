package org.railbench.radio.generate;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.railbench.model.generating.SourceCode;
import org.railbench.model.generating.Template;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** The message table in C, with the encoder and decoder that it drives. */
final class CSources {
    private final RadioBus bus;
    private final Map<Device, String> devices;
    private final Map<Message, String> messages;

    CSources(RadioBus bus) {
        this.bus = bus;
        devices = CNames.identifiers("RADIO_DEVICE_", bus.devices(), Device::name, device -> "" + device.backOff());
        messages = CNames.identifiers(
                "RADIO_MESSAGE_",
                bus.messages(),
                Message::name,
                message -> "%02X%02X".formatted(message.address(), message.data()));
    }

    String header() {
        return Template.fill(
                CSources.class,
                "radio_bus.h",
                Map.of(
                        "bus", SourceCode.comment(bus.name()),
                        "baud", bus.settings().baud(),
                        "slot", bus.settings().slot().dividedBy(Duration.ofNanos(1000)),
                        "tries", bus.settings().tries(),
                        "devices",
                                lines(
                                        bus.devices(),
                                        device -> "%s, /* %s */"
                                                .formatted(devices.get(device), SourceCode.comment(device.name()))),
                        "messages",
                                lines(
                                        bus.messages(),
                                        message -> "%s, /* %s */"
                                                .formatted(
                                                        messages.get(message),
                                                        SourceCode.comment(message.meaning())))));
    }

    String codec() {
        return Template.fill(
                CSources.class,
                "radio_bus.c",
                Map.of(
                        "bus", SourceCode.comment(bus.name()),
                        "backOffs",
                                lines(
                                        bus.devices(),
                                        device -> "%d, /* %s */".formatted(device.backOff(), devices.get(device))),
                        "rows", lines(bus.messages(), this::row)));
    }

    private String row(Message message) {
        return "{0x%02X, 0x%02X, %s, %s}, /* %s */"
                .formatted(
                        message.address(),
                        message.data(),
                        devices.get(message.sender()),
                        devices.get(message.receiver()),
                        messages.get(message));
    }

    private static <T> String lines(List<T> items, Function<T, String> line) {
        return Template.each(items, item -> line.apply(item) + "\n    ");
    }
}
