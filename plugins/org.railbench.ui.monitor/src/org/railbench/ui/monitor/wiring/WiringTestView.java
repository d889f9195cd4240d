package org.railbench.ui.monitor.wiring;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.wiring.RecordFile;
import org.railbench.commissioning.wiring.WiringRecord;
import org.railbench.commissioning.wiring.WiringReport;
import org.railbench.commissioning.wiring.WiringTest;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Question;
import org.railbench.ui.monitor.modules.BusViews;

/** Begins, resumes and ends the wiring test of the station under control, and writes its report. */
public final class WiringTestView extends ViewPart {
    public static final String ID = "org.railbench.ui.monitor.wiring";

    private static final int REFRESH_MILLIS = 100;

    private final CurrentConnection current = CurrentConnection.get();
    private Optional<WiringTest> test = Optional.empty();
    private String suggested = "";
    private String message = "";
    private boolean busy;
    private Text file;
    private Button browse;
    private Text tester;
    private Button begin;
    private Button report;
    private Walk walk;
    private Label status;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = Controls.row(parent, 7);
        new Label(row, SWT.NONE).setText("Record");
        file = new Text(row, SWT.BORDER);
        file.setToolTipText("The file that keeps the verdicts. If it exists, the test goes on from there");
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(file);
        browse = Controls.button(
                row,
                "Browse...",
                "Choose a record to resume, or name a new one",
                () -> BusViews.chooseFile(
                                row,
                                SWT.SAVE,
                                "Record of the Wiring Test",
                                path().orElse(Path.of("wiring-test.json")),
                                false)
                        .ifPresent(chosen -> file.setText(chosen.toString())));
        new Label(row, SWT.NONE).setText("Tester");
        tester = new Text(row, SWT.BORDER);
        tester.setText(System.getProperty("user.name", ""));
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(tester);
        begin = Controls.button(
                row,
                "Begin...",
                "Take the outputs from the interlocking, or leave all at stop and hand them back",
                () -> test.ifPresentOrElse(this::end, this::ask));
        report = Controls.button(
                row,
                "Open Report",
                "Write the record's report beside it, and open that for printing",
                this::openReport);
        walk = new Walk(parent);
        status = BusViews.words(Controls.row(parent, 1));
        current.watch(parent, new CurrentConnection.Listener() {
            @Override
            public void feedChanged() {
                test.ifPresent(WiringTestView.this::end);
                walk.clear();
                suggestFile();
                refresh();
            }
        });
        // An output must not stay driven with nothing on screen to say so.
        parent.addListener(SWT.Dispose, event -> test.ifPresent(this::close));
        BusViews.whileVisible(parent, REFRESH_MILLIS, this::refresh);
    }

    @Override
    public void setFocus() {
        if (!begin.setFocus()) {
            file.setFocus();
        }
    }

    public static boolean isRunningIn(IWorkbenchPage page) {
        IViewReference reference = page.findViewReference(ID);
        return reference != null && reference.getView(false) instanceof WiringTestView view && view.test.isPresent();
    }

    private void suggestFile() {
        current.connection().filter(any -> file.getText().equals(suggested)).ifPresent(connection -> {
            String ending = connection.setup().port().isPresent() ? "-wiring-test.json" : "-simulated-wiring-test.json";
            suggested = BusViews.fileFor(connection.station(), ending).toString();
            file.setText(suggested);
            file.setSelection(suggested.length());
        });
    }

    /** Empty unless it is a whole path, since nobody knows the workbench's working folder. */
    private Optional<Path> path() {
        try {
            return Optional.of(Path.of(file.getText().strip()))
                    .filter(path -> path.isAbsolute() && path.getFileName() != null);
        } catch (InvalidPathException unfit) {
            return Optional.empty();
        }
    }

    private Optional<Connection> inControl() {
        return current.connection()
                .filter(connection -> connection.setup().mode() == Mode.CONTROL
                        && connection.snapshot().link() != Snapshot.Link.CLOSED);
    }

    private void ask() {
        inControl()
                .ifPresent(connection -> path().ifPresent(record -> {
                    String name = tester.getText().strip();
                    new Question(
                                    "Begin the Wiring Test",
                                    "The test lights proceed aspects and throws points at "
                                            + connection.station().name() + " ("
                                            + connection.setup().place()
                                            + ") with no route set, and the interlocking takes no commands meanwhile.\n\nBegin only if the station is closed to all traffic.",
                                    "Begin")
                            .ask(() -> open(connection, record, name));
                }));
    }

    private void open(Connection connection, Path record, String name) {
        busy = true;
        Background.run(
                "Beginning the wiring test",
                () -> WiringTest.open(connection, record, name),
                opened -> {
                    if (file.isDisposed() || !inControl().equals(Optional.of(connection))) {
                        close(opened);
                    } else {
                        test = Optional.of(opened);
                        walk.setTest(test);
                        done("");
                    }
                },
                this::done);
    }

    private void end(WiringTest running) {
        test = Optional.empty();
        walk.setTest(test);
        close(running);
    }

    private void close(WiringTest running) {
        busy = true;
        Background.run(
                "Ending the wiring test",
                () -> {
                    running.close();
                    return running.record().results().isEmpty()
                            ? "The test has ended with no verdict."
                            : "The test has ended: " + running.record().tally() + ". The report is "
                                    + writeReport(running.record(), running.file()) + ".";
                },
                this::done,
                this::done);
    }

    private void openReport() {
        path().ifPresent(record -> Background.run(
                "Writing the report",
                () -> writeReport(RecordFile.read(record), record),
                written -> message = "The report is " + written
                        + (Program.launch(written.toString()) ? "." : ". Open it in a browser to print it."),
                failure -> message = failure));
    }

    private static Path writeReport(WiringRecord record, Path file) throws IOException, CoreException {
        Path page = file.resolveSibling(file.getFileName().toString().replaceFirst("\\.json$", "") + ".html");
        WiringReport.write(record, page);
        BusViews.showInProject(file);
        BusViews.showInProject(page);
        return page;
    }

    private void done(String sentence) {
        busy = false;
        message = sentence;
    }

    private void refresh() {
        if (inControl().isEmpty()) {
            test.ifPresent(this::end);
        }
        Stream.of(file, browse, tester).forEach(control -> control.setEnabled(test.isEmpty()));
        begin.setEnabled(!busy && inControl().isPresent() && path().isPresent());
        BusViews.say(begin, test.isPresent() ? "End Test" : "Begin...");
        report.setEnabled(path().isPresent());
        walk.refresh();
        BusViews.say(
                status,
                (test.map(running -> running.record().tally() + ".").orElseGet(this::hint) + " " + message).strip());
    }

    private String hint() {
        if (inControl().isEmpty()) {
            return "The test drives outputs, so it needs a connection in Control.";
        }
        return path().isEmpty() ? "Give the record's whole path." : "";
    }
}
