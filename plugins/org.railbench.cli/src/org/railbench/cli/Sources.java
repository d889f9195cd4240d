package org.railbench.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.Trains;
import org.railbench.dsl.text.RailFiles;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.StationBlock;

/** Finds and reads the .rail files that a command is given. */
final class Sources {
    static final String PATHS_HELP = ".rail files, or folders to search for them.";

    /**
     * One file, read.
     *
     * @param file empty if its bytes are not text, which the document's diagnostics then say
     */
    record Source(Optional<TextFile> file, RailDocument document) {}

    private Sources() {}

    /** Each file once, those of a folder in alphabetical order. Hidden files and folders are passed over. */
    static List<Path> find(List<Path> paths) throws IOException, Refusal {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> found = Files.isDirectory(path) ? RailFiles.inFolder(path) : List.of(path);
            if (found.isEmpty()) {
                throw new Refusal(Status.WRONG_USAGE, path + ": the folder holds no .rail file");
            }
            for (Path file : found) {
                files.putIfAbsent(Files.isRegularFile(file) ? file.toRealPath() : file, file);
            }
        }
        return List.copyOf(files.values());
    }

    /** The path itself or, for a folder, the one file in it that holds a station. */
    static Path stationFile(Path path, Terminal terminal) throws IOException, Refusal {
        if (!Files.isDirectory(path)) {
            return path;
        }
        List<Path> files = new ArrayList<>();
        for (Path file : find(List.of(path))) {
            // A file that cannot be parsed may be the station.
            if (parse(file, terminal)
                    .document()
                    .model()
                    .map(model -> model.getBlocks().stream().anyMatch(StationBlock.class::isInstance))
                    .orElse(true)) {
                files.add(file);
            }
        }
        if (files.size() != 1) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    path
                            + (files.isEmpty()
                                    ? ": the folder holds no station"
                                    : ": it is a folder, so name one of " + Wording.and(files)));
        }
        return files.get(0);
    }

    static Source check(Path path, Terminal terminal) throws IOException {
        return read(path, terminal, text -> RailLanguage.standalone().check(text));
    }

    /** Checks every file that the paths lead to, and hands each on as it is done. Returns their number. */
    static int checkAll(List<Path> paths, Terminal terminal, Consumer<RailDocument> taker) throws IOException, Refusal {
        List<Path> files = find(paths);
        Function<SourceText, RailDocument> series = RailLanguage.standalone().series();
        for (Path file : files) {
            taker.accept(read(file, terminal, series).document());
        }
        return files.size();
    }

    /** The radio and CegNet blocks of each file that the path leads to. Refuses a file with errors. */
    static List<Trains> trains(Path path, Terminal terminal) throws IOException, Refusal {
        List<Trains> trains = new ArrayList<>();
        for (Path file : find(List.of(path))) {
            RailDocument document = check(file, terminal).document();
            if (document.hasErrors()) {
                DiagnosticsText.write(document.errors(), terminal.err());
                throw new Refusal(Status.FAILED, "Nothing can run until these errors are corrected.");
            }
            trains.add(document.trains());
        }
        return trains;
    }

    static Source parse(Path path, Terminal terminal) throws IOException {
        return read(path, terminal, text -> RailLanguage.standalone().parse(text));
    }

    private static Source read(Path path, Terminal terminal, Function<SourceText, RailDocument> analysis)
            throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder, where a .rail file is needed");
        }
        try {
            TextFile file = TextFile.read(path);
            if (file.isCodePage()) {
                terminal.note(path + " is not UTF-8, and is read as Windows-1250.");
            }
            return new Source(Optional.of(file), analysis.apply(file.source()));
        } catch (UnreadableTextException unreadable) {
            return new Source(Optional.empty(), RailDocument.of(unreadable));
        }
    }
}
