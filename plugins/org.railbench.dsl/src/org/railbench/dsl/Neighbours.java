package org.railbench.dsl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.station.StationAnalysis;

/** The stations in the other .rail files of a file's folder, read when they are first asked for. */
public final class Neighbours implements Supplier<List<StationAnalysis>> {
    private final String fileName;
    private final Function<SourceText, List<StationAnalysis>> reader;
    private List<StationAnalysis> stations;

    Neighbours(String fileName, Function<SourceText, List<StationAnalysis>> reader) {
        this.fileName = fileName;
        this.reader = reader;
    }

    @Override
    public List<StationAnalysis> get() {
        if (stations == null) {
            stations = filesBeside(fileName).stream().flatMap(this::stationsIn).toList();
        }
        return stations;
    }

    /** None if the name is not that of a file on the disk. */
    public static List<Path> filesBeside(String fileName) {
        try {
            Path self = Path.of(fileName).toRealPath();
            try (Stream<Path> beside = Files.list(self.getParent())) {
                return beside.filter(
                                file -> TextFile.isRailFile(file) && Files.isRegularFile(file) && !file.equals(self))
                        .sorted()
                        .toList();
            }
        } catch (IOException | InvalidPathException notOnDisk) {
            return List.of();
        }
    }

    /** A file that cannot be read has its own findings when it is checked. */
    private Stream<StationAnalysis> stationsIn(Path file) {
        try {
            return reader.apply(TextFile.read(file).source()).stream();
        } catch (IOException | UnreadableTextException unreadable) {
            return Stream.empty();
        }
    }
}
