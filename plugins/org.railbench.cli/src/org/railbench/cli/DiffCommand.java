package org.railbench.cli;

import picocli.CommandLine.Command;

@Command(name = "diff")
final class DiffCommand implements Job {
    @Override
    public Status run(Terminal terminal) throws Refusal {
        throw new Refusal(Status.WRONG_USAGE, "This command is not built yet.");
    }
}
