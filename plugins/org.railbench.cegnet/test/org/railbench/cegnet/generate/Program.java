package org.railbench.cegnet.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a program that Railbench's authors did not write, or one that such a compiler made. */
final class Program {
    private Program() {}

    /** Its standard output. It must succeed. */
    static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        // Keeps a user's own Wireshark settings and plug-ins out.
        builder.environment().putAll(Map.of("HOME", folder.toString(), "WIRESHARK_CONFIG_DIR", folder.toString()));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.waitFor();
        assertEquals(0, status, output + Files.readString(errors));
        assertFalse(Files.readString(errors).contains("Lua"), Files.readString(errors));
        return output;
    }
}
