package org.railbench.dsl.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

    private static void collect(Path folder, Set<Path> visited, List<Path> found) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                if (Files.isDirectory(child) && !child.getFileName().toString().startsWith(".")) {
                    collect(child, visited, found);
                } else if (TextFile.isRailFile(child)) {
                    found.add(child);
                }
            }
        }
    }
}
