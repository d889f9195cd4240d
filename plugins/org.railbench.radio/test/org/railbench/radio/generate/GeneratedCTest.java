package org.railbench.radio.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.radio.Streams;
import org.railbench.radio.Tool;
import org.railbench.radio.protocol.Receiver;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.PublishedTable;
import org.railbench.radio.table.RadioBus;

class GeneratedCTest {
    private static final String GCC = "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Werror -O1 ";

    @TempDir
    Path folder;

    @Test
    void agreesWithJavaOnThePublishedTable() throws IOException, InterruptedException {
        assertAgreement(PublishedTable.BUS);
    }

    @Test
    void agreesWithJavaWhereDataLooksLikeTheProtocol() throws IOException, InterruptedException {
        assertAgreement(Streams.AWKWARD);
    }

    @Test
    void anyNameStaysText() throws IOException, InterruptedException {
        List<String> names = List.of(
                "a b",
                "a_b",
                "A-B",
                "*/ #error /*",
                "??/",
                "line\\",
                "${rows}",
                "Žluťoučký",
                "\u202Eя",
                "",
                "s",
                "x".repeat(90) + 1,
                "x".repeat(90) + 2);
        List<Device> devices = IntStream.range(0, names.size())
                .mapToObj(index -> new Device(names.get(index), index))
                .toList();
        List<Message> messages = devices.stream()
                .map(device -> new Message(device.name(), device.backOff(), 1, device.name(), device, devices.get(0)))
                .toList();
        assertAgreement(new RadioBus("*/ ${rows}\n#error", BusSettings.DEFAULT, devices, messages));
        assertTrue(Files.readString(folder.resolve("radio_bus.h")).contains("RADIO_MESSAGE_ZLUTOUCKY,"));
    }

    @Test
    void anEmptyTableCompiles() throws IOException, InterruptedException {
        generate(new RadioBus("Empty", BusSettings.DEFAULT, List.of(), List.of()));
        assertEquals("", Tool.run(folder, GCC + "-c radio_bus.c"));
    }

    private void generate(RadioBus bus) throws IOException {
        for (Map.Entry<String, String> file : RadioFiles.of(bus).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private void assertAgreement(RadioBus bus) throws IOException, InterruptedException {
        generate(bus);
        try (InputStream driver = getClass().getResourceAsStream("driver.c")) {
            Files.copy(driver, folder.resolve("driver.c"));
        }
        List<Symbol> stream = Streams.damaged(bus, new Random(5), 2000);
        stream.addAll(Streams.plain(stream));
        Files.write(
                folder.resolve("stream.txt"),
                stream.stream().map(symbol -> "" + inC(symbol)).toList());
        Tool.run(folder, GCC + "-o driver driver.c radio_bus.c");

        List<String> expected = new ArrayList<>();
        for (Message message : bus.messages()) {
            expected.add(
                    Symbol.frame(message).stream().map(symbol -> symbol + " ").collect(Collectors.joining())
                            + "back-off " + message.sender().backOff());
        }
        bus.devices()
                .forEach(device ->
                        decode(bus, new Receiver(address -> bus.receives(device, address)), stream, expected));
        decode(bus, new Receiver(address -> true), stream, expected);
        assertIterableEquals(expected, Tool.run(folder, "./driver").lines().toList());
        assertEquals(
                3,
                expected.stream()
                        .filter(line -> line.contains("result"))
                        .map(line -> line.split(" ")[2])
                        .distinct()
                        .count());
    }

    private static void decode(RadioBus bus, Receiver receiver, List<Symbol> stream, List<String> lines) {
        for (int slot = 0; slot < stream.size(); slot++) {
            Receiver.Result result = receiver.hear(stream.get(slot));
            if (result == Receiver.Result.RECEIVED) {
                lines.add(slot + " message "
                        + bus.message(receiver.address(), receiver.data())
                                .map(bus.messages()::indexOf)
                                .orElse(bus.messages().size()));
            } else if (result != Receiver.Result.NOTHING) {
                lines.add(slot + " result " + result.ordinal());
            }
        }
    }

    private static int inC(Symbol symbol) {
        return switch (symbol.kind()) {
            case DATA -> symbol.value();
            case MARKED -> 0x100 | symbol.value();
            case PLAIN -> 0x200 | symbol.value();
            case GARBLED, SILENCE -> 0x400;
        };
    }
}
