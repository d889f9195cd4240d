package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.sel5.CallDecoder;
import org.railbench.radio.sel5.CallNames;
import org.railbench.radio.sel5.CallSynthesis;
import org.railbench.radio.table.CallCode;
import org.railbench.signing.internal.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "call",
        header = "Write the tones of a SEL5 call as a WAV file.",
        description = "The sound is 16-bit mono, with the sub-tone of 250.3 Hz that base stations require.",
        footer = "%nExample:%n  railbench radio call --base ABC --type 44 -o call.wav")
final class RadioCallCommand implements Job {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A .rail file that names base stations and types.")
    private Path path;

    @Option(
            names = "--base",
            paramLabel = "BASE",
            required = true,
            description = "An address such as ABC or 123, or a base station's name.")
    private String base;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            required = true,
            description = "The caller's type: a code such as 44, or a type's name.")
    private String type;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "WAV",
            required = true,
            description = "The file to write.")
    private Path output;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Samples a second; " + CallSynthesis.DEFAULT_RATE + " by default.")
    private int rate = CallSynthesis.DEFAULT_RATE;

    @Option(
            names = "--no-sub-tone",
            description = "Leave out the sub-tone, to test that a base station ignores the call.")
    private boolean noSubTone;

    @Option(names = "--network", paramLabel = "NAME", description = RadioTables.NETWORK_HELP)
    private String networkName;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        OptionValues.within("--rate", rate, CallDecoder.LEAST_RATE, CallDecoder.MOST_RATE);
        OptionValues.refuseRailFile("-o", output);
        CallNames names = new CallNames(RadioTables.load(path, terminal).networks(networkName));
        CallCode code = new CallCode(
                only(
                        base,
                        names.addressesFor(base),
                        "base station",
                        "An address is three of A, B and C, or of 1, 2 and 3."),
                only(type, names.codesFor(type), "type of caller", "A type is two of the digits 4 to 9 and 0."));
        AtomicFiles.write(output, CallSynthesis.wav(CallSynthesis.samples(code, !noSubTone, rate), rate));
        terminal.out()
                .println(output + ": " + names.describe(code) + (noSubTone ? ", no sub-tone" : ", with sub-tone"));
        return Status.SUCCESS;
    }

    private static <T> T only(String given, List<T> meant, String noun, String rule) throws Refusal {
        if (meant.isEmpty()) {
            throw new Refusal(Status.WRONG_USAGE, given + " is no " + noun + ". " + rule);
        }
        if (meant.size() > 1) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    given + " may mean " + Wording.or(meant)
                            + ". Give that without the .rail file, or name the network with --network.");
        }
        return meant.get(0);
    }
}
