package org.railbench.station.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.VerifiedLibrary;

/** A library is of use by itself, but a manifest only vouches for its folder. So that must be exactly as it was built. */
record VerifiedManifest(Path path, VerifiedLibrary library, TrainManifest manifest, VerifiedLibrary.Companions beside)
        implements Verified {
    /** File managers drop these into any folder that they show. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    static VerifiedManifest of(Path path, VerifiedLibrary jar, TrainManifest manifest)
            throws IOException, SigningException, UnusableJarException {
        VerifiedLibrary.Companions beside = VerifiedStation.unchangedBeside(path, jar);
        if (!beside.missing().isEmpty()) {
            throw new UnusableJarException("%s is sound, but its folder lacks %s. Build again, or restore the original."
                    .formatted(path, Verified.names(beside.missing())));
        }
        List<String> added = unlistedBeside(path, beside.matching());
        if (!added.isEmpty()) {
            throw new UnusableJarException(
                    "%s is sound, but does not cover %s beside it. Move what the build did not write out of the folder."
                            .formatted(path, Verified.names(added)));
        }
        return new VerifiedManifest(path, jar, manifest, beside);
    }

    @Override
    public String name() {
        return manifest.name();
    }

    @Override
    public String summary() {
        return manifest.kind() + " " + name() + ", "
                + Wording.count(beside.matching().size(), "file");
    }

    @Override
    public List<String> warnings() {
        return library.warnings();
    }

    /** The first few files in the manifest's folder that it does not list. Links are not followed. */
    private static List<String> unlistedBeside(Path jar, List<String> listed) throws IOException {
        Path folder = jar.toAbsolutePath().getParent().toRealPath();
        Set<Path> known = listed.stream().map(folder::resolve).collect(Collectors.toCollection(HashSet::new));
        known.add(folder.resolve(jar.getFileName()));
        try (Stream<Path> files = Files.find(
                folder,
                Integer.MAX_VALUE,
                (file, attributes) -> !attributes.isDirectory()
                        && !known.contains(file)
                        && !LITTER.contains(file.getFileName().toString()))) {
            return files.limit(MOST_NAMES)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }
}
