package org.railbench.fieldbus;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Loads jSerialComm's native code from a folder that only this user can write. Left to itself, the library unpacks it
 * where anyone can replace it.
 */
public final class NativeLibrary {
    private static final String PATH_PROPERTY = "jSerialComm.library.path";
    private static final List<String> FILES = List.of(
            "Linux/x86_64/libjSerialComm.so",
            "Linux/x86/libjSerialComm.so",
            "Linux/armv8_64/libjSerialComm.so",
            "Linux/armv7hf/libjSerialComm.so",
            "Linux/armv6hf/libjSerialComm.so",
            "Linux/ppc64le/libjSerialComm.so",
            "OSX/aarch64/libjSerialComm.jnilib",
            "OSX/x86_64/libjSerialComm.jnilib",
            "Windows/aarch64/jSerialComm.dll",
            "Windows/x86_64/jSerialComm.dll");

    private static boolean loaded;

    private NativeLibrary() {}

    /** The build calls this to unpack the native code into the installation; the argument is the folder. */
    public static void main(String[] arguments) throws IOException {
        unpack(Path.of(arguments[0]));
    }

    /** Without the launcher's property, as in tests, the code comes from a private folder that is then deleted. */
    static synchronized void load() throws IOException {
        if (loaded) {
            return;
        }
        // The library also searches and tidies a shared folder of this name, so nobody may be able to guess it.
        System.setProperty("fazecast.jSerialComm.appid", UUID.randomUUID().toString());
        String installed = System.getProperty(PATH_PROPERTY, "");
        if (!installed.isEmpty() && Files.isDirectory(Path.of(installed))) {
            initialise();
            return;
        }
        Path folder = Files.createTempDirectory("railbench-serial");
        try {
            unpack(folder);
            System.setProperty(PATH_PROPERTY, folder.toString());
            initialise();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void initialise() throws IOException {
        try {
            SerialPort.getVersion();
            loaded = true;
        } catch (LinkageError failure) {
            throw new IOException("The serial port driver cannot be loaded on this system.", failure);
        }
    }

    private static void unpack(Path folder) throws IOException {
        for (String name : FILES) {
            Files.createDirectories(folder.resolve(name).getParent());
            try (InputStream code = SerialPort.class.getResourceAsStream("/" + name)) {
                Files.copy(code, folder.resolve(name));
            }
        }
    }
}
