package org.railbench.dsl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.railbench.dsl.text.RailFiles;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.station.StationAnalysis;

/** The stations in the other .rail files of a file's folder, read when they are first asked for. */
public final class Neighbours implements Supplier<List<StationAnalysis>> {
    private final String fileName;
    private final Function<SourceText, RailDocument> reader;
    private List<RailDocument> documents;

    Neighbours(String fileName, Function<SourceText, RailDocument> reader) {
        this.fileName = fileName;
        this.reader = reader;
    }

    @Override
    public List<StationAnalysis> get() {
        if (documents == null) {
            documents = filesBeside(fileName).stream().flatMap(this::read).toList();
        }
        return documents.stream()
                .flatMap(document -> document.stations().stream())
                .toList();
    }

    /** None unless the stations have been asked for. */
    List<RailDocument> consulted() {
        return Objects.requireNonNullElse(documents, List.of());
    }

    /** None if the name is not that of a file on the disk. */
    public static List<Path> filesBeside(String fileName) {
        try {
            Path self = Path.of(fileName).toRealPath();
            try (Stream<Path> beside = Files.list(self.getParent())) {
                return beside.filter(
                                file -> RailFiles.isRailFile(file) && Files.isRegularFile(file) && !file.equals(self))
                        .sorted()
                        .toList();
            }
        } catch (IOException | InvalidPathException notOnDisk) {
            return List.of();
        }
    }

    /** A file that cannot be read has its own findings when it is checked. */
    private Stream<RailDocument> read(Path file) {
        try {
            // Named as the file itself was, which may be through a link to the folder.
            Path sibling = Path.of(fileName).resolveSibling(file.getFileName());
            Path path = Files.exists(sibling) && Files.isSameFile(sibling, file) ? sibling : file;
            return Stream.of(reader.apply(TextFile.read(path).source()));
        } catch (IOException | UnreadableTextException unreadable) {
            return Stream.empty();
        }
    }
}
