package org.railbench.cli;

import picocli.CommandLine.Command;

@Command(
        name = "cegnet",
        header = "Simulate, run or watch the Ethernet between coupled trams.",
        description = "The port map, vehicle types and consists come from the cegnet blocks of a .rail file.",
        subcommands = {CegnetSimulateCommand.class, CegnetNodeCommand.class, CegnetMonitorCommand.class})
final class CegnetCommand {}
