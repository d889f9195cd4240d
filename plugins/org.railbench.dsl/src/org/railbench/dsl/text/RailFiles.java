package org.railbench.dsl.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the .rail files of a project. */
public final class RailFiles {
    private RailFiles() {}

    /** At any depth, in alphabetical order. Hidden files and folders are passed over. */
    public static List<Path> inFolder(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        collect(folder, new HashSet<>(), found);
        return found;
    }

    /** Whether a search of a folder takes the file: by its ending, and unless it is hidden. */
    public static boolean isRailFile(Path file) {
        String name = file.getFileName().toString();
        return hasEnding(name) && !name.startsWith(".");
    }

    /** Whether a name or path ends as that of a .rail file, in any letter case. */
    public static boolean hasEnding(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".rail");
    }

    private static void collect(Path folder, Set<Path> visited, List<Path> found) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                if (Files.isDirectory(child) && !child.getFileName().toString().startsWith(".")) {
                    collect(child, visited, found);
                } else if (isRailFile(child)) {
                    found.add(child);
                }
            }
        }
    }
}
