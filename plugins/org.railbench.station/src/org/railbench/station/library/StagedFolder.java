package org.railbench.station.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.Signer;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.signing.internal.Checksums;

/**
 * The output folder of a station or other block, written beside its final place and then swapped in, so that a failed or interrupted
 * build leaves the previous output whole. Files that a user has put in the folder are kept.
 */
public final class StagedFolder implements Closeable {
    /** Writes one generated text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private static final String STAGED = ".staged-";

    private final String name;
    private final Path target;
    private final Path staged;
    private final Path previous;
    private final SortedMap<String, String> checksums = new TreeMap<>();

    public StagedFolder(Path outputFolder, String blockName) throws IOException {
        name = FileNames.of(blockName);
        target = outputFolder.resolve(name);
        previous = outputFolder.resolve("." + name + ".previous");
        staged = outputFolder.resolve(
                "." + name + STAGED + ProcessHandle.current().pid());
        Files.createDirectories(outputFolder);
        cleanUpAfterKilledBuild(outputFolder);
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(target.toString(), null, "it is a file or a link, where a folder must go");
        }
        Files.createDirectory(staged);
    }

    private void cleanUpAfterKilledBuild(Path outputFolder) throws IOException {
        if (Files.exists(previous) && !Files.exists(target)) {
            Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
        }
        delete(previous);
        Pattern leftover = Pattern.compile(Pattern.quote("." + name + STAGED) + "(\\d{1,18})");
        try (Stream<Path> neighbours = Files.list(outputFolder)) {
            for (Path neighbour : neighbours.toList()) {
                Matcher owner = leftover.matcher(neighbour.getFileName().toString());
                if (owner.matches()
                        && (neighbour.equals(staged)
                                || ProcessHandle.of(Long.parseLong(owner.group(1)))
                                        .isEmpty())) {
                    delete(neighbour);
                }
            }
        }
    }

    /**
     * Writes UTF-8. The library lists the checksum of every file that was written before it.
     *
     * @param path with a slash after each sub-folder
     */
    public void writeText(String path, Content content) throws IOException {
        Path file = staged.resolve(path);
        Files.createDirectories(file.getParent());
        try (Writer out = Files.newBufferedWriter(file)) {
            content.writeTo(out);
        }
        checksums.put(path, Checksums.sha256(file));
    }

    void writeBytes(String path, byte[] content) throws IOException {
        Path file = staged.resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, content, StandardOpenOption.CREATE_NEW);
        checksums.put(path, Checksums.sha256(content));
    }

    /** Begins with a byte-order mark, without which spreadsheets garble Czech names. */
    void writeTable(String path, Content content) throws IOException {
        writeText(path, out -> {
            out.write('\uFEFF');
            content.writeTo(out);
        });
    }

    SortedMap<String, String> checksums() {
        return checksums;
    }

    void writeLibrary(byte[] jar) throws IOException {
        AtomicFiles.write(stagedLibrary(), jar);
    }

    /** Where the library can be signed before anyone sees it. */
    public Path stagedLibrary() {
        return staged.resolve(libraryName());
    }

    /** A warning, if publishing would replace a library with signatures that the new one lacks. */
    public Optional<String> lostSignatures() {
        Path library = target.resolve(libraryName());
        List<Signer> kept = ClaimedSigners.of(stagedLibrary());
        List<String> lost = ClaimedSigners.of(library).stream()
                .filter(signer -> !kept.contains(signer))
                .map(Signer::name)
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        library + " replaces one that was signed by " + Wording.and(lost) + ", who must sign again.");
    }

    /** Puts the folder in place of the previous one, and returns the files written, the library first. */
    public List<Path> publish() throws IOException {
        if (Files.exists(target)) {
            keepUsersFiles();
            moveAside();
        }
        try {
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (!Files.exists(target) && Files.exists(previous)) {
                Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        delete(previous);
        return Stream.concat(Stream.of(libraryName()), checksums.keySet().stream())
                .map(target::resolve)
                .toList();
    }

    /** Windows refuses this while a program has one of the files open, and gives no cause. */
    private void moveAside() throws IOException {
        try {
            Files.move(target, previous, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException denied) {
            throw new AccessDeniedException(
                    target.toString(),
                    null,
                    "it cannot be replaced. Check its permissions, and close any program that has one of its files open");
        }
    }

    private String libraryName() {
        return name + ".jar";
    }

    private void keepUsersFiles() throws IOException {
        Set<String> generatedBefore = generatedBefore();
        try (Stream<Path> files = Files.walk(target)) {
            for (Path file : files.toList()) {
                String relative = target.relativize(file).toString().replace(File.separatorChar, '/');
                Path copy = staged.resolve(relative);
                if (!isGenerated(relative, generatedBefore) && !Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }

    /** A folder that held generated files counts too. It comes back if the user has put something in it. */
    private static boolean isGenerated(String path, Set<String> generated) {
        return generated.contains(path) || generated.stream().anyMatch(file -> file.startsWith(path + "/"));
    }

    /** What the previous library lists, so that a file which is no longer generated does not linger. */
    private Set<String> generatedBefore() {
        try (ZipFile library = new ZipFile(target.resolve(libraryName()).toFile())) {
            ZipEntry list = library.getEntry(Checksums.ENTRY);
            return list == null
                    ? Set.of()
                    : Checksums.parse(new String(library.getInputStream(list).readAllBytes(), UTF_8))
                            .keySet();
        } catch (IOException | IllegalArgumentException noLibrary) {
            return Set.of();
        }
    }

    @Override
    public void close() throws IOException {
        delete(staged);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows does not delete a file that is marked read-only, as one of the user's may be.
                    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && File.separatorChar == '\\') {
                        file.toFile().setWritable(true);
                    }
                    Files.delete(file);
                }
            }
        }
    }
}
