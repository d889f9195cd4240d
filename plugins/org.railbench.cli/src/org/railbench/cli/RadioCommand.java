package org.railbench.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
        name = "radio",
        header = "Work with the VS67's bus and with SEL5 calls.",
        description = "Without a .rail file, these commands know the VS67's published messages and types of caller.",
        subcommands = {
            RadioSimulateCommand.class,
            RadioSendCommand.class,
            RadioMonitorCommand.class,
            RadioDecodeCommand.class,
            RadioCallCommand.class
        })
final class RadioCommand {
    static final String FILE_HELP = "The .rail file or its folder; the published table by default.";

    /** A slip in the order of the arguments must not spoil a project. */
    static void refuseRailFile(String option, Path output) throws Refusal {
        if (output != null && RadioTables.isRailFile(output.toString())) {
            throw new Refusal(Status.WRONG_USAGE, option + " names a file to write, which cannot be a .rail file.");
        }
    }

    /** Refuses a number outside its range, in the same words for every option. */
    static long within(String option, long value, long least, long most) throws Refusal {
        if (value < least || value > most) {
            throw new Refusal(Status.WRONG_USAGE, "%s takes %d to %d, not %d.".formatted(option, least, most, value));
        }
        return value;
    }
}
