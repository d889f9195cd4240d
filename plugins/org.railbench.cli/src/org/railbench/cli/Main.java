package org.railbench.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The railbench command. */
@Command(
        name = "railbench",
        description = "Checks railway stations written in .rail files, and generates signed station libraries.",
        version = "Railbench " + Main.VERSION,
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpAutoWidth = false,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:success, perhaps with warnings",
            "1:errors were found, or something was refused",
            "2:wrong usage, or a path that cannot be read or written"
        })
public final class Main {
    static final String VERSION = "0.1.0";

    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            RoutesCommand.class,
            FormatCommand.class,
            BuildCommand.class,
            KeygenCommand.class,
            SignCommand.class,
            VerifyCommand.class,
            LspCommand.class,
            TestCommand.class,
            RunCommand.class,
            SimulateCommand.class,
            ReplayCommand.class,
            MonitorCommand.class,
            ProveCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            DiffCommand.class,
            RadioCommand.class,
            CegnetCommand.class,
            IdeCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        // Numbers and letter case in messages and generated files must not follow the user's locale.
        Locale.setDefault(Locale.ROOT);
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardStream.OUT.charset())));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardStream.ERR.charset()), true);
        System.exit(run(new Terminal(System.in, out, err, System.getenv()), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine commandLine = new CommandLine(new Main());
        // Reading a command's annotations is slow, so only the one that is asked for is read.
        List<Class<?>> asked = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (asked.isEmpty() ? COMMANDS : asked).forEach(commandLine::addSubcommand);
        commandLine
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, unused) -> Failures.wrongUsage(wrong, terminal))
                .setExecutionStrategy(parsed -> execute(parsed, terminal));
        int status = commandLine.execute(arguments);
        terminal.out().flush();
        terminal.err().flush();
        return status;
    }

    private static int execute(CommandLine.ParseResult parsed, Terminal terminal) {
        Integer helpStatus = CommandLine.executeHelpRequest(parsed);
        if (helpStatus != null) {
            return helpStatus;
        }
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine innermost = commands.get(commands.size() - 1);
        if (innermost.getCommandSpec().userObject() instanceof Job job) {
            return Failures.guard(job, terminal).code();
        }
        innermost.usage(terminal.err());
        return Status.WRONG_USAGE.code();
    }
}
