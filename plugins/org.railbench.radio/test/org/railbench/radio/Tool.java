package org.railbench.radio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;

/** Runs a program that Railbench did not write. */
public final class Tool {
    private Tool() {}

    /** Asserts that it succeeds, and gives all that it printed. The command's words are separated by spaces. */
    public static String run(Path folder, String command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command.split(" +"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), command + "\n" + output);
        return output;
    }
}
