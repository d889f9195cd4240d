package org.railbench.ui.monitor.trace;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.replay.Playback;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.connect.StationEntry;
import org.railbench.ui.monitor.modules.BusViews;

/** The traffic as it comes, raw and decoded, or that of the recording that is being played. */
public final class TraceView extends ViewPart {
    public static final String ID = "org.railbench.ui.monitor.trace";

    private static final int REFRESH_MILLIS = 250;

    /** Not a job, which would keep the progress display busy; its thread ends when it has nothing to do. */
    private static final ExecutorService FILTERING = Executors.newCachedThreadPool();

    private final CurrentConnection current = CurrentConnection.get();
    private final TraceFiles files = new TraceFiles(this::say);
    private Optional<Playback> playback = Optional.empty();
    private Optional<CompletableFuture<Excerpt>> selecting = Optional.empty();
    private Instant marked = Instant.MIN;
    private String message = "";
    private Text words;
    private Combo kinds;
    private Button pause;
    private Button clear;
    private Button record;
    private TimelineBar timeline;
    private TraceTable table;
    private Label status;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        createTools(Controls.row(parent, 7));
        timeline = new TimelineBar(parent);
        table = new TraceTable(parent, this::chosen);
        status = BusViews.words(Controls.row(parent, 1));
        current.watch(parent, new CurrentConnection.Listener() {
            @Override
            public void feedChanged() {
                playback = current.feed().filter(Playback.class::isInstance).map(Playback.class::cast);
                timeline.setPlayback(playback);
                startOver();
            }
        });
        BusViews.whileVisible(parent, REFRESH_MILLIS, this::refresh);
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    /** What the buttons do once a file has been chosen. */
    public TraceFiles files() {
        return files;
    }

    /** The lines that pass the filter, in sight or not. */
    public Excerpt lines() {
        return table.excerpt();
    }

    private void createTools(Composite row) {
        words = new Text(row, SWT.SEARCH | SWT.ICON_CANCEL);
        words.setMessage("Filter, such as: signal L, module 2");
        words.setToolTipText("Whole words in any case, or the start of a raw frame. A comma means or.");
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(words);
        kinds = new Combo(row, SWT.READ_ONLY);
        kinds.setItems("All lines", "Changes and faults", "Faults");
        kinds.select(0);
        pause = new Button(row, SWT.TOGGLE);
        pause.setText("Pause");
        pause.setToolTipText("Hold the lines still. The trace goes on behind them");
        pause.addListener(SWT.Selection, event -> {
            selecting = Optional.empty();
            if (!pause.getSelection()) {
                table.follow();
            }
        });
        clear = Controls.button(row, "Clear", "Forget the lines so far", () -> {
            SharedTrace.get().clear();
            startOver();
        });
        Controls.button(row, "Export...", "Write the lines that pass the filter as CSV", () -> {
            Excerpt lines = lines();
            BusViews.chooseFile(row, SWT.SAVE, "Export the Trace", suggest("-trace.csv"), true)
                    .ifPresent(file -> files.export(lines, file));
        });
        record = Controls.button(row, "Record...", "Append the traffic to a log, to be replayed", () -> {
            if (recording().isPresent()) {
                files.stopRecording();
            } else {
                BusViews.chooseFile(row, SWT.SAVE, "Record To", suggest("-recording.log"), false)
                        .ifPresent(files::record);
            }
        });
        Controls.button(
                row,
                "Replay...",
                "Play a recording, or a log that railbench run has written",
                () -> BusViews.chooseFile(row, SWT.OPEN, "Replay", suggest("-recording.log"), false)
                        .ifPresent(files::replay));
    }

    private Path suggest(String ending) {
        return current.feed()
                .map(StationFeed::station)
                .or(() -> Catalogue.get().chosen().flatMap(StationEntry::station))
                .map(station -> BusViews.fileFor(station, ending))
                .orElse(Path.of("bus" + ending));
    }

    private Optional<Path> recording() {
        return current.connection().flatMap(Connection::recording);
    }

    private void startOver() {
        selecting = Optional.empty();
        marked = Instant.MIN;
        message = "";
        pause.setSelection(false);
        table.show(Excerpt.EMPTY);
        table.follow();
        refresh();
    }

    private void chosen(Trace.Line line) {
        playback.ifPresent(present -> present.seek(line.at()));
    }

    private void say(String sentence) {
        message = sentence;
    }

    private void refresh() {
        Optional<Excerpt> ready = selecting.filter(CompletableFuture::isDone).map(CompletableFuture::join);
        if (ready.isPresent()) {
            marked = ready.get().size() == lines().size() ? marked : Instant.MIN;
            table.show(ready.get());
        }
        if (ready.isPresent() || selecting.isEmpty()) {
            selecting = Optional.of(CompletableFuture.supplyAsync(selection(), FILTERING));
        }
        playback.map(present -> present.snapshot().at())
                .filter(at -> !at.equals(marked))
                .ifPresent(at -> {
                    marked = at;
                    table.mark(at);
                });
        timeline.refresh();
        pause.setEnabled(playback.isEmpty());
        clear.setEnabled(playback.isEmpty());
        record.setEnabled(current.connection().isPresent());
        BusViews.say(record, recording().isPresent() ? "Stop Recording" : "Record...");
        BusViews.say(status, summary());
    }

    /** Filtering a million lines takes too long for the UI thread. */
    private Supplier<Excerpt> selection() {
        TraceFilter filter = new TraceFilter(words.getText().strip(), Message.Kind.values()[kinds.getSelectionIndex()]);
        Excerpt before = lines();
        Trace trace = playback.map(Playback::trace).orElse(SharedTrace.get());
        return pause.getSelection() ? () -> before.through(filter) : () -> trace.select(filter, before);
    }

    private String summary() {
        Excerpt lines = lines();
        String count = lines.size() == lines.held() ? "Lines: %,d." : "Lines: %,d of %,d.";
        String held = table.isFollowing() || playback.isPresent() ? "" : "Press End to follow new lines.";
        return Stream.of(
                        String.format(Locale.ROOT, count, lines.size(), lines.held()),
                        lines.dropped() == 0
                                ? ""
                                : String.format(Locale.ROOT, "%,d older ones have gone.", lines.dropped()),
                        pause.getSelection() ? "Paused." : held,
                        playback.map(present -> "Replaying " + present.name() + ".")
                                .orElse(""),
                        recording().map(log -> "Recording to " + log + ".").orElse(""),
                        message)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
