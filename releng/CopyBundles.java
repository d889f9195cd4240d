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

/** Copies bundles for a class path, without signatures: the JVM leaves signed classes out of a class archive. */
final class CopyBundles {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private CopyBundles() {}

    public static void main(String[] arguments) throws IOException {
        Path destination = Files.createDirectories(Path.of(arguments[1]));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                copy(jar, destination);
            }
        }
    }

    private static void copy(Path source, Path folder) throws IOException {
        try (JarFile jar = new JarFile(source.toFile(), false)) {
            Path destination = folder.resolve(bundleName(jar) + ".jar");
            if (jar.stream().anyMatch(CopyBundles::isSignature)) {
                writeUnsigned(jar, destination);
            } else {
                Files.copy(source, destination);
            }
        }
    }

    /** The name that Maven gives a file depends on what its local repository held before. */
    private static String bundleName(JarFile jar) throws IOException {
        String header = jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
        return header.split(";")[0].strip();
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
