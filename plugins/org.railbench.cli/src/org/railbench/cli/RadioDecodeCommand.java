package org.railbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.railbench.cli.output.RadioJson;
import org.railbench.cli.output.RadioText;
import org.railbench.radio.protocol.Listener;
import org.railbench.radio.protocol.Observation;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.sel5.CallNames;
import org.railbench.radio.sel5.Recording;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        header = "Name the messages in a hex dump or capture, or the calls in a WAV file.",
        description = "Exits with 1 if it finds no call or message, or a frame that is damaged or unknown.",
        customSynopsis = "railbench radio decode [FILE] INPUT [OPTIONS]",
        footer =
                "%nExamples:%n  railbench radio decode call.wav%n  echo FF FF FF 5A 94 71 05 A2 | railbench radio decode examples/radio/radio.rail -")
final class RadioDecodeCommand implements Job {
    @Parameters(
            paramLabel = "[FILE] INPUT",
            arity = "1..2",
            description =
                    "A .rail file or its folder, unless the published table will do, and what to decode; - is standard input.")
    private List<Path> paths;

    @Option(names = "--input", paramLabel = "KIND", description = "hex, raw or wav; told from the content by default.")
    private RadioInput.Kind kind;

    @Option(names = "--bus", paramLabel = "NAME", description = RadioTables.BUS_HELP)
    private String busName;

    @Option(names = "--network", paramLabel = "NAME", description = RadioTables.NETWORK_HELP)
    private String networkName;

    @Mixin
    private FormatOption format;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        List<Path> inputs = paths.stream()
                .filter(path -> !OptionValues.namesProject(path.toString()))
                .toList();
        if (inputs.size() != 1) {
            throw new Refusal(Status.WRONG_USAGE, "Name one file to decode, and at most one .rail file or folder.");
        }
        Path path = inputs.get(0);
        RadioTables tables = RadioTables.load(
                paths.stream().filter(other -> !other.equals(path)).findFirst().orElse(null), terminal);
        try (InputStream in = terminal.open(path)) {
            return decode(
                    new RadioInput(path.toString().equals("-") ? "standard input" : path.toString(), in),
                    tables,
                    terminal);
        }
    }

    private Status decode(RadioInput input, RadioTables tables, Terminal terminal) throws IOException, Refusal {
        RadioInput.Kind actual = kind != null ? kind : input.guessKind();
        return actual == RadioInput.Kind.WAV
                ? calls(tables.networks(networkName), input.recording(), terminal)
                : frames(tables.bus(busName), input.symbols(actual), terminal);
    }

    private Status calls(List<RadioNetwork> networks, Recording recording, Terminal terminal) {
        if (recording.cutShort()) {
            terminal.note("The sound ends after %.2f s, sooner than its header says.".formatted(recording.seconds()));
        }
        CallNames names = new CallNames(networks);
        if (format.isJson()) {
            RadioJson.writeCalls(recording, names, terminal.out());
        } else {
            RadioText.writeCalls(recording, names, terminal.out());
        }
        return Status.failedIf(recording.calls().isEmpty());
    }

    private Status frames(RadioBus bus, List<Symbol> symbols, Terminal terminal) {
        List<Observation> seen = Listener.decode(bus, symbols);
        if (format.isJson()) {
            RadioJson.writeFrames(bus, seen, terminal.out());
        } else {
            RadioText.writeFrames(seen, terminal.out());
        }
        // A capture may begin or end in mid-frame, so stray bytes alone are no failure.
        List<Observation> frames = seen.stream()
                .filter(observation -> observation.kind() != Observation.Kind.STRAY)
                .toList();
        return Status.failedIf(frames.isEmpty()
                || frames.stream().anyMatch(frame -> frame.message().isEmpty()));
    }
}
