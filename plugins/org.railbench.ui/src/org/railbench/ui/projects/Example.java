package org.railbench.ui.projects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** One of the folders under examples/, which the build packs into this bundle. */
public record Example(String name) {
    private static final String FOLDER = "/examples/";
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Example.class);

    public static final Example LHOTA = new Example("lhota");

    /** Lhota first, as the one to begin with. */
    public static List<Example> all() {
        return entries(FOLDER, "*.rail").stream()
                .map(entry -> entry.getPath().substring(FOLDER.length()).split("/"))
                .filter(path -> path.length > 1)
                .map(path -> new Example(path[0]))
                .distinct()
                .sorted(Comparator.comparing((Example example) -> !example.equals(LHOTA))
                        .thenComparing(Example::name))
                .toList();
    }

    /** The first line of comment in the file that is named like the folder. */
    public String description() {
        URL main = BUNDLE.getEntry(FOLDER + name + "/" + name + ".rail");
        try (InputStream content = main == null ? InputStream.nullInputStream() : main.openStream()) {
            return new String(content.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("// "))
                    .map(line -> line.substring("// ".length()))
                    .findFirst()
                    .orElse("");
        } catch (IOException damagedInstallation) {
            throw new UncheckedIOException(damagedInstallation);
        }
    }

    /** Never overwrites a file. */
    public void copyTo(Path folder) throws IOException {
        String root = FOLDER + name + "/";
        for (URL entry : entries(root, "*")) {
            if (!entry.getPath().endsWith("/")) {
                Path copy = folder.resolve(entry.getPath().substring(root.length()));
                Files.createDirectories(copy.getParent());
                try (InputStream content = entry.openStream()) {
                    Files.copy(content, copy);
                }
            }
        }
    }

    private static List<URL> entries(String folder, String pattern) {
        return Collections.list(
                Objects.requireNonNullElse(BUNDLE.findEntries(folder, pattern, true), Collections.emptyEnumeration()));
    }
}
