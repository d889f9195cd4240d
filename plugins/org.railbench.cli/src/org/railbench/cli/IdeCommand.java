package org.railbench.cli;

import picocli.CommandLine.Command;

/** The launcher starts the workbench itself; this gives the command its place in the help. */
@Command(name = "ide", header = "Open the workbench.")
final class IdeCommand implements Job {
    @Override
    public Status run(Terminal terminal) throws Refusal {
        throw new Refusal(Status.WRONG_USAGE, "The workbench is started by the launcher script: railbench ide");
    }
}
