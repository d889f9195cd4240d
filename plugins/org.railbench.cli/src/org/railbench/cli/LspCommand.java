package org.railbench.cli;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.railbench.dsl.lsp.RailServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        header = "Serve an editor over the Language Server Protocol.",
        description = "Speaks the protocol on standard input and output, until the editor ends it.",
        footer = "%nExample, as the command in an editor's settings for .rail files:%n  railbench lsp")
final class LspCommand implements Job {
    @Option(names = "--stdio", description = "Changes nothing; many editors pass it.")
    boolean stdio;

    @Override
    public Status run(Terminal terminal) {
        // The protocol library would log a malformed message with a stack trace.
        Logger root = Logger.getLogger("");
        Stream.of(root.getHandlers()).forEach(root::removeHandler);
        root.addHandler(new OneLine(terminal));
        root.setLevel(Level.WARNING);
        return Status.failedIf(!RailServer.serve(System.in, System.out, Main.VERSION));
    }

    private static final class OneLine extends Handler {
        private final Terminal terminal;

        OneLine(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void publish(LogRecord entry) {
            terminal.note(String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
        }

        @Override
        public void flush() {
            terminal.err().flush();
        }

        @Override
        public void close() {
            flush();
        }
    }
}
