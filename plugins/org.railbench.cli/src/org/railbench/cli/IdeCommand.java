package org.railbench.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The launcher starts the workbench itself; this gives the command its place in the help. */
@Command(name = "ide", header = "Open the workbench.")
final class IdeCommand implements Job {
    @Parameters(paramLabel = "PROJECT", arity = "0..1", description = "A folder or a .rail file to open.")
    Path project;

    @Override
    public Status run(Terminal terminal) throws Refusal {
        throw new Refusal(Status.WRONG_USAGE, "The workbench is started by the launcher script: railbench ide");
    }
}
