package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.cli.output.RadioJson;
import org.railbench.cli.output.RadioText;
import org.railbench.radio.protocol.Event;
import org.railbench.radio.protocol.SimulatedBus;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        header = "Show an exchange on the radio bus, slot by slot.",
        description = "Without --send, every device starts in slot 1 with all its messages, so they collide.",
        footer =
                "%nExamples:%n  railbench radio simulate examples/radio/radio.rail%n  railbench radio simulate --send Reset --absent Simplex")
final class RadioSimulateCommand implements Job {
    private static final int LAST_SLOT = 100_000;
    private static final Pattern TIMED = Pattern.compile("(.+)@(\\d{1,18})");

    @Parameters(paramLabel = "FILE", arity = "0..1", description = RadioCommand.FILE_HELP)
    private Path path;

    @Option(names = "--bus", paramLabel = "NAME", description = RadioTables.BUS_HELP)
    private String busName;

    @Option(
            names = "--send",
            paramLabel = "MESSAGE[@SLOT]",
            description = "Send a message, from slot 1 or from that slot.")
    private List<String> sends = new ArrayList<>();

    @Option(names = "--absent", paramLabel = "DEVICE", description = "Leave a device off the bus.")
    private List<String> absentNames = new ArrayList<>();

    @Option(names = "--noise", paramLabel = "SLOT", split = ",", description = "Garble a slot.")
    private List<Integer> noise = new ArrayList<>();

    @Mixin
    private FormatOption format;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        RadioBus bus = RadioTables.load(path, terminal).bus(busName);
        Set<Device> absent = new HashSet<>();
        for (String name : absentNames) {
            absent.add(RadioTables.device(bus, name));
        }
        SimulatedBus line = new SimulatedBus(bus, absent);
        for (int slot : noise) {
            line.disturb(OptionValues.within("--noise", slot, 1, LAST_SLOT));
        }
        for (String send : sends) {
            order(send, bus, absent, line);
        }
        if (sends.isEmpty()) {
            bus.messages().stream()
                    .filter(message -> !absent.contains(message.sender()))
                    .forEach(message -> line.send(message, 1));
        }
        List<SimulatedBus.Slot> slots = line.run();
        if (slots.isEmpty()) {
            throw new Refusal(Status.FAILED, "No device on bus " + bus.name() + " has a message to send.");
        }
        if (format.isJson()) {
            RadioJson.writeSlots(bus, slots, terminal.out());
        } else {
            RadioText.writeSlots(bus, slots, terminal.out());
        }
        return Status.failedIf(SimulatedBus.count(slots, Event.Kind.GAVE_UP) > 0);
    }

    private static void order(String send, RadioBus bus, Set<Device> absent, SimulatedBus line) throws Refusal {
        Matcher timed = TIMED.matcher(send);
        boolean hasSlot = timed.matches() && bus.message(send).isEmpty();
        Message message = RadioTables.message(bus, hasSlot ? timed.group(1) : send);
        if (absent.contains(message.sender())) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    message.sender().name() + " is absent, so it cannot send " + message.name() + ".");
        }
        line.send(
                message,
                hasSlot ? OptionValues.within("The slot of --send", Long.parseLong(timed.group(2)), 1, LAST_SLOT) : 1);
    }
}
