package org.railbench.exchange.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.railbench.dsl.ProjectBuild;
import org.railbench.dsl.RailDocument;
import org.railbench.signing.SigningException;
import org.railbench.station.library.LibraryFormat;
import org.railbench.station.library.Verified;

/** Builds are repeatable, so a JAR that was handed in must equal one that the reviewed file gives. */
public final class Rebuild {
    private Rebuild() {}

    /** Refuses a JAR that the file does not build, or beside which lies a file that it builds otherwise. */
    public static void confirm(Path jar, RailDocument reviewed) throws IOException, SigningException, DiffException {
        String source = reviewed.source().name();
        ProjectBuild build = new ProjectBuild(List.of(reviewed));
        if (build.hasErrors() || build.count() == 0) {
            throw new DiffException(source + (build.hasErrors() ? " has errors" : " holds nothing to build")
                    + ", so no JAR can have been built from it.");
        }
        if (!Libraries.isLibrary(jar.toRealPath())) {
            throw new DiffException(jar + " is not a JAR. Name the library or manifest that a build wrote.");
        }
        UnverifiedJar handedIn = new UnverifiedJar(jar);
        byte[] carried = handedIn.entry(LibraryFormat.SOURCE_ENTRY).orElse(null);
        if (!Arrays.equals(carried, reviewed.source().text().getBytes(UTF_8))) {
            throw new DiffException("%s was built from another text than %s. Compare the two, or build it yourself."
                    .formatted(jar, source));
        }
        Path folder = Files.createTempDirectory("railbench-");
        try {
            List<Path> written = build.write(folder, Optional.empty(), ProjectBuild.Progress.NONE);
            Path twin = twinOf(handedIn, written)
                    .orElseThrow(() -> new DiffException(jar + " carries the text of " + source
                            + ", but is not what that builds. It was altered, or built by another release."
                            + " Build it yourself."));
            List<String> changed = changedBeside(jar, twin, written);
            if (!changed.isEmpty()) {
                throw new DiffException("Beside %s, %s changed after the build. Build again, or restore the original."
                        .formatted(jar, Verified.names(changed)));
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** The checksums are among the entries, so an equal JAR also vouches for the right firmware and tables. */
    private static Optional<Path> twinOf(UnverifiedJar jar, List<Path> written) throws IOException, DiffException {
        for (Path file : written) {
            if (file.toString().endsWith(".jar") && jar.matches(new UnverifiedJar(file))) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    private static List<String> changedBeside(Path jar, Path twin, List<Path> written) throws IOException {
        List<String> changed = new ArrayList<>();
        for (Path file : written) {
            if (file.startsWith(twin.getParent()) && !file.equals(twin)) {
                Path name = twin.getParent().relativize(file);
                Path beside = jar.resolveSibling(name);
                if (Files.isRegularFile(beside) && Files.mismatch(file, beside) >= 0) {
                    changed.add(name.toString());
                }
            }
        }
        return changed;
    }
}
