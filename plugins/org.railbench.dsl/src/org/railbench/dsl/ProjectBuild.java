package org.railbench.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.railbench.firmware.FirmwareFiles;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.StationAnalysis;
import org.railbench.station.library.StagedFolder;
import org.railbench.station.library.StationBuild;

/** Generates everything for some checked files. The command line and the IDE both build through it. */
public final class ProjectBuild {
    /** Follows a build, and can stop it. */
    public interface Progress {
        Progress NONE = station -> true;

        /** Called before each station is generated. False cancels the build. */
        boolean proceedWith(String station);

        /** Asked once more when all is generated, before anything is replaced. */
        default boolean isCancelled() {
            return false;
        }
    }

    private record Input(Station station, String sourceText) {}

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Input> inputs = new ArrayList<>();
    private final Map<String, Location> byFolder = new HashMap<>();

    /** @param documents as {@link RailLanguage#check} gives them */
    public ProjectBuild(List<RailDocument> documents) {
        for (RailDocument document : documents) {
            diagnostics.addAll(document.diagnostics());
            if (!document.hasErrors()) {
                document.stations().forEach(station -> add(document, station));
            }
        }
    }

    /** The documents' findings, and those about the documents together. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** How many folders a build writes. */
    public int count() {
        return inputs.size();
    }

    /** What is built, such as "2 stations". */
    public String summary() {
        return Wording.count(inputs.size(), "station");
    }

    public int stationCount() {
        return inputs.size();
    }

    /**
     * Writes a folder for each station, and returns the files written. There must be no errors.
     *
     * @throws CancellationException if the progress asks for it; the previous output is then untouched
     */
    public List<Path> write(Path output, Optional<SigningKey> key, Progress progress)
            throws IOException, SigningException {
        if (hasErrors()) {
            throw new IllegalStateException("A project with errors cannot be built");
        }
        List<StagedFolder> folders = new ArrayList<>();
        try {
            for (Input input : inputs) {
                cancelIf(!progress.proceedWith(input.station().name()));
                StagedFolder folder = new StagedFolder(output, input.station().name());
                folders.add(folder);
                for (Map.Entry<String, String> file :
                        FirmwareFiles.of(input.station()).entrySet()) {
                    folder.writeText(file.getKey(), out -> out.write(file.getValue()));
                }
                StationBuild.write(input.station(), input.sourceText(), folder);
                if (key.isPresent()) {
                    key.get().sign(folder.stagedLibrary());
                }
            }
            cancelIf(progress.isCancelled());
            List<Path> written = new ArrayList<>();
            for (StagedFolder folder : folders) {
                written.addAll(folder.publish());
            }
            return written;
        } finally {
            for (StagedFolder folder : folders) {
                folder.close();
            }
        }
    }

    private static void cancelIf(boolean cancelled) {
        if (cancelled) {
            throw new CancellationException("The build was cancelled, and nothing was written.");
        }
    }

    private void add(RailDocument document, StationAnalysis station) {
        Location place = document.locate(station);
        // Windows and macOS do not tell folders apart by case.
        Location earlier = byFolder.putIfAbsent(station.name().toLowerCase(Locale.ROOT), place);
        if (earlier != null) {
            diagnostics.add(new Diagnostic(
                    TextCheck.DUPLICATE_STATION,
                    "Station %s would be built into the same folder as the one at %s:%d. Rename one, or build them apart."
                            .formatted(station.name(), earlier.file(), earlier.line()),
                    place));
        }
        inputs.add(new Input(station.station().orElseThrow(), document.source().text()));
    }
}
