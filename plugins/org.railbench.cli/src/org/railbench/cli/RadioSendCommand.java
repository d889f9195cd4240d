package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.cli.output.StationText;
import org.railbench.dsl.text.RailFiles;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.port.RadioPort;
import org.railbench.radio.protocol.Event;
import org.railbench.radio.protocol.Node;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "send",
        header = "Send messages on a serial port, in their sender's place.",
        description = "Stops at the first message that is not acknowledged.",
        customSynopsis = "railbench radio send [FILE] MESSAGE... [--port=DEVICE] [OPTIONS]",
        footer = "%nExample:%n  railbench radio send examples/radio/radio.rail Reset --port /dev/ttyUSB0")
final class RadioSendCommand implements Job {
    @Parameters(
            paramLabel = "[FILE] MESSAGE",
            arity = "1..*",
            description =
                    "A .rail file or its folder, unless the published table will do, and messages by name or meaning.")
    private List<String> arguments;

    @Option(names = "--bus", paramLabel = "NAME", description = RadioTables.BUS_HELP)
    private String busName;

    @Mixin
    private RadioPortChoice choice;

    private boolean gaveUp;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        boolean hasFile = startsWithFile();
        RadioBus bus = RadioTables.load(hasFile ? Path.of(arguments.get(0)) : null, terminal)
                .bus(busName);
        List<Message> messages = new ArrayList<>();
        for (String name : arguments.subList(hasFile ? 1 : 0, arguments.size())) {
            messages.add(RadioTables.message(bus, name));
        }
        if (messages.isEmpty()) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    "Name the message to send: "
                            + Wording.or(
                                    bus.messages().stream().map(Message::name).toList()) + ".");
        }
        try (StopSignal stop = new StopSignal();
                RadioPort port = choice.open(bus)) {
            if (!port.sendsNinthBit()) {
                terminal.note("Sending plain bytes, without the ninth bit.");
            }
            Map<Device, Node> nodes = new HashMap<>();
            for (Message message : messages) {
                Node node = nodes.computeIfAbsent(
                        message.sender(), device -> new Node(bus, device, event -> tell(event, port, terminal)));
                port.speakAs(node);
                node.send(message);
                while (node.hasWork() && !stop.isRequested()) {
                    port.runSlot();
                }
                if (gaveUp || stop.isRequested()) {
                    throw new Refusal(
                            Status.FAILED,
                            message.name() + " was not acknowledged."
                                    + (port.lacksEcho()
                                            ? " No echo came back. If the port gives none, add --no-echo."
                                            : ""));
                }
            }
        }
        return Status.SUCCESS;
    }

    private void tell(Event event, RadioPort port, Terminal terminal) {
        gaveUp |= event.kind() == Event.Kind.GAVE_UP;
        terminal.out().println(StationText.timed(Duration.ofNanos(port.nanos()), event.toString()));
        terminal.out().flush();
    }

    /** A lone argument is a message, even where a folder has its name. */
    private boolean startsWithFile() {
        String first = arguments.get(0);
        return arguments.size() > 1 ? OptionValues.namesProject(first) : RailFiles.hasEnding(first);
    }
}
