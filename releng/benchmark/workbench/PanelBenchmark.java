package org.railbench.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Station;
import org.railbench.plan.Key;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.ui.monitor.CommissioningPerspective;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.drawing.Hue;
import org.railbench.ui.monitor.drawing.PanelCanvas;
import org.railbench.ui.monitor.panel.PanelView;
import org.railbench.ui.monitor.trace.SharedTrace;

/** Times the live views on simulated modules, whose bus is as slow as a real one at 19200 Bd. */
record PanelBenchmark(Bench bench) {
    private static final Key TRACK = new Key(ElementKind.TRACK, "K0");
    /** How the request for that track's input begins. */
    private static final TraceFilter POLLS = new TraceFilter(":02040001", Message.Kind.ROUTINE);

    private static final int MOST_MODULES = 128;
    private static final int FRAMES = 1_000_000;
    private static final double TARGET_MILLIS = 100;
    private static final Duration WATCH = Duration.ofSeconds(8);
    private static final String TRACE_VIEW = "org.railbench.ui.monitor.trace";
    private static final String MODULES_VIEW = "org.railbench.ui.monitor.modules";

    void run(Report report) throws PartInitException {
        bench.page().closeAllEditors(false);
        bench.page()
                .setPerspective(PlatformUI.getWorkbench()
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId(CommissioningPerspective.ID));
        bench.page().showView(TRACE_VIEW);
        followInput(connect(16), 16, 15, report);

        Connection full = connect(MOST_MODULES);
        fillTrace();
        followInput(full, MOST_MODULES, 4, report);
        for (String view : List.of(TRACE_VIEW, MODULES_VIEW)) {
            String name = bench.page().showView(view).getTitle();
            bench.rest();
            report.atMost(
                    "longest UI event, 128 modules, 1M frames, " + name,
                    longestEventWhileBusy(full),
                    "ms",
                    TARGET_MILLIS);
        }
        CurrentConnection.get().disconnect();
    }

    /** The bus would take hours over a million frames, so those that it has sent are repeated. */
    private void fillTrace() {
        Trace trace = SharedTrace.get();
        Excerpt sent = trace.select(TraceFilter.ALL);
        for (int frame = 0; frame < FRAMES; frame++) {
            Trace.Line line = sent.line(frame % sent.size());
            trace.add(line.at(), line.message());
        }
        if (trace.select(TraceFilter.ALL).held() < FRAMES) {
            throw new IllegalStateException("The trace does not hold a million frames.");
        }
        bench.rest();
    }

    private Connection connect(int modules) {
        Station station = Corridor.of(modules);
        CurrentConnection current = CurrentConnection.get();
        current.connect(Setup.simulated(station, Mode.CONTROL), problem -> {});
        bench.waitUntil(
                "it is connected",
                () -> current.feed().filter(feed -> feed.station() == station).isPresent());
        Connection connection = current.connection().orElseThrow();
        connection.setSpeed(50);
        // A module's first cycles have extra work in them.
        bench.waitUntil(
                "every module is polled",
                () -> connection.snapshot().modules().stream()
                        .allMatch(module -> module.counts().replies() > 12));
        bench.waitUntil(
                "the station is drawn",
                () -> canvas().picture()
                        .filter(picture -> picture.station() == station)
                        .isPresent());
        connection.setSpeed(1);
        bench.paint(canvas());
        return connection;
    }

    /** Each change comes at the worst moment, which is just after the input has been read. */
    private void followInput(Connection connection, int modules, int changes, Report report) {
        Flicker flicker = new Flicker(connection);
        PanelCanvas canvas = canvas();
        List<Long> paintedAt = new ArrayList<>();
        Listener watcher = event -> {
            boolean red = canvas.marksOf(TRACK).stream().anyMatch(mark -> mark.hue() == Hue.RED);
            Point place = canvas.pixelOf(canvas.picture()
                    .orElseThrow()
                    .plan()
                    .symbol(TRACK)
                    .orElseThrow()
                    .bounds()
                    .centre());
            if (red == (paintedAt.size() % 2 == 0) && event.getBounds().contains(place)) {
                paintedAt.add(System.nanoTime());
            }
        };
        canvas.addListener(SWT.Paint, watcher);
        connection.addListener(flicker);
        bench.waitUntil("the changes are painted", () -> paintedAt.size() > changes);
        connection.removeListener(flicker);
        canvas.removeListener(SWT.Paint, watcher);
        double worst = IntStream.rangeClosed(1, changes)
                .mapToDouble(change -> (paintedAt.get(change) - flicker.changedAt.get(change)) / 1e6)
                .max()
                .orElseThrow();
        double cycle = longestCycleMillis(changes);
        report.figure("changed input to painted panel, worst, " + modules + " modules", worst, "ms");
        report.figure("    the poll cycle", cycle, "ms");
        report.atMost("    beyond the cycle", worst - cycle, "ms", TARGET_MILLIS);
    }

    private static double longestCycleMillis(int cycles) {
        Excerpt polls = SharedTrace.get().select(POLLS);
        return IntStream.range(polls.size() - cycles, polls.size())
                .mapToDouble(poll -> Duration.between(
                                        polls.line(poll - 1).at(),
                                        polls.line(poll).at())
                                .toNanos()
                        / 1e6)
                .max()
                .orElseThrow();
    }

    /** With every section changing all the time, on a bus ten times as fast as a real one. */
    private double longestEventWhileBusy(Connection connection) {
        List<String> sections = connection.station().infrastructure().sections();
        connection.setSpeed(10);
        bench.takeLongestEventMillis();
        for (long second = 0; second < WATCH.toSeconds(); second++) {
            Deed deed = second % 2 == 0 ? Deed.OCCUPY : Deed.VACATE;
            sections.forEach(section -> connection.stage(new Action.Stage(deed, section, "")));
            Instant end = Instant.now().plusSeconds(1);
            bench.waitUntil("a second has passed", () -> Instant.now().isAfter(end));
        }
        return bench.takeLongestEventMillis();
    }

    private PanelCanvas canvas() {
        return ((PanelView) bench.page().findView(PanelView.ID)).canvas();
    }

    /** Occupies and vacates the track by turns, each time as soon as the change before has been read. */
    private static final class Flicker implements StationFeed.Listener {
        private final Connection connection;
        private final List<Long> changedAt = new CopyOnWriteArrayList<>();

        Flicker(Connection connection) {
            this.connection = connection;
        }

        @Override
        public void changed(Snapshot snapshot) {
            boolean free = changedAt.size() % 2 == 0;
            if (snapshot.field().section(TRACK.name()).occupancy() == (free ? Occupancy.FREE : Occupancy.OCCUPIED)) {
                changedAt.add(System.nanoTime());
                connection.stage(new Action.Stage(free ? Deed.OCCUPY : Deed.VACATE, TRACK.name(), ""));
            }
        }
    }
}
