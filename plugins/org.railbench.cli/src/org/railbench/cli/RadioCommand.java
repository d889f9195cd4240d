package org.railbench.cli;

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
}
