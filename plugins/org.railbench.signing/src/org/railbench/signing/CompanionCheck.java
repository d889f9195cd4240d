package org.railbench.signing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.railbench.signing.internal.Checksums;

/** Compares the files beside a library with the checksums that the library carries. */
final class CompanionCheck {
    private CompanionCheck() {}

    static VerifiedLibrary.Companions run(Archive library) throws IOException, SigningException {
        Path jar = library.path();
        Path folder = jar.toAbsolutePath().getParent().toRealPath();
        List<String> matching = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Map.Entry<String, String> listed : checksums(library).entrySet()) {
            Path file = resolveInside(jar, folder, listed.getKey());
            if (Files.notExists(file) || Files.isRegularFile(file.getParent())) {
                missing.add(listed.getKey());
            } else if (!file.toRealPath().startsWith(folder)) {
                throw leavesFolder(jar, listed.getKey());
            } else if (Files.isRegularFile(file) && Checksums.sha256(file).equals(listed.getValue())) {
                matching.add(listed.getKey());
            } else {
                changed.add(listed.getKey());
            }
        }
        return new VerifiedLibrary.Companions(matching, changed, missing);
    }

    private static SortedMap<String, String> checksums(Archive library) throws SigningException {
        byte[] list = library.entries().getOrDefault(Checksums.ENTRY, new byte[0]);
        try {
            return Checksums.parse(new String(list, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
            throw Wording.damaged(library.path(), "in " + Checksums.ENTRY + ", " + e.getMessage());
        }
    }

    private static Path resolveInside(Path jar, Path folder, String name) throws SigningException {
        try {
            Path file = folder.resolve(name).normalize();
            if (Path.of(name).isAbsolute() || !file.startsWith(folder) || file.equals(folder)) {
                throw leavesFolder(jar, name);
            }
            return file;
        } catch (InvalidPathException e) {
            throw new SigningException(
                    "The library " + jar + " lists the file " + name + ", whose name this system cannot represent. "
                            + "Run the command in a UTF-8 locale, such as LANG=C.UTF-8.",
                    e);
        }
    }

    private static SigningException leavesFolder(Path jar, String name) {
        return new SigningException("The library " + jar + " lists the file " + name
                + ", which leads outside the library's folder. Replace any link with the file itself, "
                + "or build the library again.");
    }
}
