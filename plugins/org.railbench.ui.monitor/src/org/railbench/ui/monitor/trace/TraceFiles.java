package org.railbench.ui.monitor.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.railbench.commissioning.replay.Playback;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceExport;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.modules.BusViews;

/** Exports the trace, records a connection and opens a recording, all in the background. */
public final class TraceFiles {
    private final CurrentConnection current = CurrentConnection.get();
    private final Consumer<String> say;

    /** @param say gets a sentence on what is being done, and on how it has ended */
    TraceFiles(Consumer<String> say) {
        this.say = say;
    }

    public void export(Excerpt lines, Path file) {
        say.accept("Exporting...");
        Background.run(
                "Exporting the trace",
                () -> {
                    TraceExport.write(lines, file);
                    BusViews.showInProject(file);
                    return "Exported " + Wording.count(lines.size(), "line") + " to " + file + ".";
                },
                say,
                say);
    }

    public void record(Path log) {
        current.connection()
                .ifPresent(connection -> Background.run(
                        "Starting the recording",
                        () -> {
                            connection.startRecording(log);
                            return "";
                        },
                        say,
                        say));
    }

    void stopRecording() {
        current.connection()
                .ifPresent(connection -> connection
                        .recording()
                        .ifPresent(log -> Background.run(
                                "Ending the recording",
                                () -> {
                                    connection.stopRecording();
                                    BusViews.showInProject(log);
                                    return "Recorded to " + log + ".";
                                },
                                say,
                                say)));
    }

    /** The log is read first, so that a wrong file does not cost the connection. */
    public void replay(Path log) {
        say.accept("Reading " + log.getFileName() + "...");
        Catalogue.get().refresh(() -> {
            List<Station> stations = Stream.concat(
                            Catalogue.get().chosen().stream(), Catalogue.get().stations().stream())
                    .flatMap(entry -> entry.station().stream())
                    .toList();
            Background.run("Reading a recording", () -> read(log, stations), this::show, say);
        });
    }

    private static Playback read(Path log, List<Station> stations) throws IOException {
        Set<String> logged = Playback.stationsIn(log);
        Station station = stations.stream()
                .filter(candidate -> logged.contains(candidate.name()))
                .findFirst()
                .orElseThrow(() -> new IOException(log.getFileName() + " is a log of " + Wording.and(logged)
                        + ", and no open project has that station without errors."));
        return Playback.open(log, station, new Trace());
    }

    private void show(Playback playback) {
        current.open("Opening " + playback.name(), live -> playback, problem -> {
            if (problem.isPresent()) {
                playback.close();
            }
            say.accept(problem.orElseGet(() -> String.join(" ", playback.remarks())));
        });
    }
}
