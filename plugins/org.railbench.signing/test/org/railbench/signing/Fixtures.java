package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.function.Executable;

/** Builds, alters and inspects test libraries. */
final class Fixtures {
    static final String DATA = "station/lhota.rail";
    static final String PROVIDER_CLASS = "org/railbench/signing/Greeting$Hello.class";
    static final String SERVICES = "META-INF/services/" + Greeting.class.getName();

    private Fixtures() {}

    /** The entries of a small unsigned library, in order and free to change. */
    static Map<String, byte[]> library() throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(JarFile.MANIFEST_NAME, bytes("Manifest-Version: 1.0\r\nStation: Lhota\r\n\r\n"));
        entries.put(SERVICES, bytes(Greeting.Hello.class.getName()));
        try (InputStream code = Greeting.class.getResourceAsStream("/" + PROVIDER_CLASS)) {
            entries.put(PROVIDER_CLASS, code.readAllBytes());
        }
        entries.put(DATA, bytes("station Lhota"));
        entries.put("station/prázdný.txt", new byte[0]);
        return entries;
    }

    static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
        return Files.write(jar, new Archive(jar, entries).pack(entries.keySet()));
    }

    static Path signed(Path folder, Map<String, byte[]> entries, TestKey... keys) throws Exception {
        Path jar = write(folder.resolve("Lhota.jar"), entries);
        for (TestKey key : keys) {
            key.key().sign(jar);
        }
        return jar;
    }

    /** Reads by the central directory, as {@code java -cp} does. */
    static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    static void alter(Path jar, Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> entries = read(jar);
        change.accept(entries);
        write(jar, entries);
    }

    static void alterManifest(Path jar, UnaryOperator<String> change) throws IOException {
        alter(jar, entries -> entries.compute(JarFile.MANIFEST_NAME, (name, old) -> bytes(change.apply(text(old)))));
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static List<String> fileNames(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static void assertRefused(String expected, Executable action) {
        String message = assertThrows(SigningException.class, action).getMessage();
        assertTrue(message.contains(expected) && message.endsWith("."), message);
    }

    /** Runs one of the JDK's tools on a test keystore, requires success and returns the output. */
    static String runJdkTool(String tool, Path keystore, String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
        command.addAll(List.of("-J-Duser.language=en", "-J-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-keystore", keystore.toString(), "-storepass:env", "TEST_PASSWORD"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("TEST_PASSWORD", new String(TestKey.password()));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = text(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
