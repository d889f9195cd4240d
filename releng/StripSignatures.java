import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** Copies a folder of jars without their signatures, because the JVM leaves signed classes out of a class archive. */
final class StripSignatures {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private StripSignatures() {}

    public static void main(String[] arguments) throws IOException {
        Path destination = Files.createDirectories(Path.of(arguments[1]));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                copy(jar, destination.resolve(jar.getFileName()));
            }
        }
    }

    private static void copy(Path source, Path destination) throws IOException {
        try (JarFile jar = new JarFile(source.toFile(), false)) {
            if (jar.stream().anyMatch(StripSignatures::isSignature)) {
                writeUnsigned(jar, destination);
            } else {
                Files.copy(source, destination);
            }
        }
    }

    private static void writeUnsigned(JarFile jar, Path destination) throws IOException {
        Manifest manifest = jar.getManifest();
        // The sections hold one digest for each file, and would be parsed at every start.
        manifest.getEntries().clear();
        try (var out = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(destination)), manifest)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!isSignature(entry) && !JarFile.MANIFEST_NAME.equals(entry.getName())) {
                    out.putNextEntry(new JarEntry(entry.getName()));
                    jar.getInputStream(entry).transferTo(out);
                }
            }
        }
    }

    private static boolean isSignature(JarEntry entry) {
        return SIGNATURE.matcher(entry.getName()).matches();
    }
}
