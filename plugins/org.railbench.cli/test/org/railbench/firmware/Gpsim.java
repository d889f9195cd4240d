package org.railbench.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The simulator's command prompt. */
final class Gpsim implements AutoCloseable {
    private static final String DONE = "\nDONE\n";

    private final Process process;
    private final Writer commands;
    private final Reader output;

    Gpsim(Path folder) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("gpsim", "-i").directory(folder.toFile()).redirectErrorStream(true);
        // With a history, each command is slower than the one before.
        Path settings = Files.writeString(folder.resolve("inputrc"), "set history-size 1\n");
        builder.environment().put("INPUTRC", settings.toString());
        process = builder.start();
        commands = process.outputWriter(ISO_8859_1);
        output = process.inputReader(ISO_8859_1);
        // So that a simulator that hangs fails the test instead of holding it.
        CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(process::destroyForcibly);
    }

    /** Runs some lines, and returns all that they print. */
    String run(String lines) {
        StringBuilder printed = new StringBuilder();
        try {
            commands.write(lines + "\necho DONE\n");
            commands.flush();
            while (printed.indexOf(DONE, printed.length() - DONE.length()) < 0) {
                int character = output.read();
                if (character < 0) {
                    throw new IOException("gpsim has ended: " + printed);
                }
                printed.append((char) character);
            }
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
        if (printed.indexOf("ERROR") >= 0) {
            throw new IllegalStateException(printed.toString());
        }
        return printed.toString();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
