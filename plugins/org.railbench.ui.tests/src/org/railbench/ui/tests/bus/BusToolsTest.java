package org.railbench.ui.tests.bus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.connect.StationEntry;
import org.railbench.ui.monitor.modules.ModulesView;
import org.railbench.ui.monitor.trace.SharedTrace;
import org.railbench.ui.monitor.trace.TraceView;
import org.railbench.ui.monitor.wiring.WiringTestView;
import org.railbench.ui.tests.TestProject;
import org.railbench.ui.tests.Ui;
import org.railbench.ui.tests.Widgets;

/** The Modules, Bus Trace and Wiring Test views, on simulated modules. */
class BusToolsTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    private final CurrentConnection current = CurrentConnection.get();

    @AfterEach
    void disconnect() {
        current.disconnect();
        Ui.waitUntil(
                "it is disconnected",
                () -> current.feed().isEmpty() && current.activity().isEmpty());
        Ui.waitForJobs();
        Stream.of(ModulesView.ID, TraceView.ID, WiringTestView.ID)
                .forEach(id -> Ui.page().hideView(Ui.page().findView(id)));
        SharedTrace.get().clear();
    }

    @Test
    void theModulesViewShowsHealthRegistersAndAScan() throws Exception {
        Connection connection = connect(Mode.READ);
        Widgets view = Widgets.ofView(ModulesView.ID);
        stage(connection, Deed.OCCUPY, "LT");
        awaitRow(view, 0, "1\\|answering\\|.* s ago\\|\\d+ ms\\|\\d+\\|0\\|0\\|0\\|as expected");
        awaitRow(view, 1, "read 1\\|section LT\\|9, 10\\|0x0001\\|occupied");
        stage(connection, Deed.GARBLE, "1");
        awaitRow(view, 0, "1\\|lost\\|.*\\|[1-9]\\d*\\|unknown");
        awaitRow(view, 1, "read 1\\|section LT\\|9, 10\\|\\|unknown");
        stage(connection, Deed.SILENCE, "3");
        connection.setSpeed(500);
        view.click("Scan the Bus");
        awaitWords(view, "Missing: address 3. Garbled, as when two modules share one: address 1.");
    }

    @Test
    void theTraceIsFilteredPausedExportedRecordedAndReplayed() throws Exception {
        Connection connection = connect(Mode.CONTROL);
        Widgets view = unfilteredTrace();
        TraceView trace = (TraceView) Ui.page().findView(TraceView.ID);
        Path log = project.folder().resolve("Lhota.log");
        trace.files().record(log);
        awaitWords(view, "Recording to");
        view.first(Text.class).setText("write signal L: caution");
        connection.give(new Command.RequestRoute("L-L1"));
        awaitRow(view, 0, ".*\\|module 1\\|sent\\|:010600010006F2\\|write signal L: caution");
        awaitWords(view, "Lines: 1 of");
        trace.files().export(trace.lines(), project.folder().resolve("trace.csv"));
        awaitWords(view, "Exported 1 line");
        assertTrue(project.project().getFile("trace.csv").readString().contains(":010600010006F2"));

        view.click("Pause");
        int held = trace.lines().held();
        stage(connection, Deed.OCCUPY, "1aK");
        Ui.waitUntil(
                "L is at stop", () -> connection.snapshot().field().aspect("L").equals(Optional.of(Aspect.STOP)));
        view.first(Text.class).setText("signal L: caution");
        Ui.waitUntil("the paused lines are filtered anew", () -> trace.lines().size() > 1);
        assertEquals(held, trace.lines().held());
        view.click("Stop Recording");

        trace.files().replay(log);
        awaitWords(view, "Replaying Lhota.log");
        view.first(Text.class).setText("section 1aK: occupied");
        Ui.waitUntil(
                "the lines are filtered",
                () -> trace.lines().size() > 0
                        && trace.lines().line(0).message().meaning().contains("occupied"));
        press(view.first(Table.class), SWT.END);
        Ui.waitUntil("the panel has the state of that line", () -> occupancyOf("1aK") == Occupancy.OCCUPIED);
        view.first(Scale.class).setSelection(0);
        view.first(Scale.class).notifyListeners(SWT.Selection, new Event());
        Ui.waitUntil("it is wound back", () -> occupancyOf("1aK") == Occupancy.UNKNOWN);
    }

    @Test
    void aFileThatIsNoLogCostsNothing() throws Exception {
        Connection connection = connect(Mode.READ);
        Widgets view = unfilteredTrace();
        ((TraceView) Ui.page().findView(TraceView.ID))
                .files()
                .replay(project.folder().resolve("lhota.rail"));
        awaitWords(view, "it does not begin as a traffic log does");
        assertEquals(Optional.of(connection), current.connection());
    }

    @Test
    void aMillionLinesMakeNoMoreRowsThanAreInSight() throws PartInitException {
        SharedTrace.get().clear();
        Message routine = Message.remark("module 1", Message.Kind.ROUTINE, "routine");
        SharedTrace.get().add(Instant.EPOCH, Message.remark("module 1", Message.Kind.FAULT, "first"));
        for (int line = 2; line < 999_999; line++) {
            SharedTrace.get().add(Instant.EPOCH, routine);
        }
        SharedTrace.get().add(Instant.EPOCH, Message.remark("module 1", Message.Kind.FAULT, "last"));
        Widgets view = unfilteredTrace();
        awaitRow(view, 0, ".*\\|last");
        view.assertSays("Lines: 999,999.");
        assertTrue(view.first(Table.class).getItemCount() < 100);
        // GTK selects a row when the table gets the focus.
        view.first(Table.class).select(0);
        view.first(Table.class).notifyListeners(SWT.Selection, new Event());
        SharedTrace.get().add(Instant.EPOCH, Message.remark("module 1", Message.Kind.FAULT, "followed"));
        awaitRow(view, 0, ".*\\|followed");
        view.first(Slider.class).setSelection(0);
        view.first(Slider.class).notifyListeners(SWT.Selection, new Event());
        awaitRow(view, 0, ".*\\|first");
    }

    @Test
    void theWiringTestNoticesAnotherInputAndIsResumed() throws Exception {
        Connection connection = connect(Mode.CONTROL);
        Widgets view = begin();
        awaitWords(view, "Occupy section LT.");
        assertFalse(view.button("Pass").isEnabled());
        stage(connection, Deed.OCCUPY, "LT");
        awaitWords(view, "Clear section LT again.");
        stage(connection, Deed.VACATE, "LT");
        Ui.waitUntil("it may pass", () -> view.button("Pass").isEnabled());
        view.click("Pass");
        awaitWords(view, "Occupy section 1aK.");
        stage(connection, Deed.OCCUPY, "1K");
        awaitWords(view, "Another input changed: section 1K went to occupied");
        view.all(Text.class).get(2).setText("cables crossed");
        view.click("Fail");
        awaitRow(view, 0, "section 1aK\\|FAIL\\|Another input changed.* cables crossed");

        view.first(Table.class).setSelection(7);
        view.first(Table.class).notifyListeners(SWT.Selection, new Event());
        Ui.waitUntil(
                "it can start",
                () -> view.words().contains("Press Start.")
                        && view.button("Start").isEnabled());
        view.click("Start");
        awaitWords(view, "Does signal L show green, and no other lamp?");
        awaitWords(view, "No input confirms it");
        view.click("End Test");
        Ui.waitUntil(
                "ending the test has put L to stop",
                () -> connection.snapshot().field().aspect("L").equals(Optional.of(Aspect.STOP)));

        awaitWords(view, "The test has ended");
        awaitRow(view, 0, "section 1aK\\|FAIL\\|.*");
        view.first(Table.class).setSelection(1);
        awaitWords(view, "cables crossed");
        assertFalse(view.button("Fail").isEnabled());

        Widgets resumed = begin();
        // The ended test's message holds the same tally.
        Ui.waitUntil("it has resumed", () -> !resumed.words().contains("The test has ended"));
        resumed.assertSays("1 passed, 1 failed, 28 not tested.");
        resumed.click("End Test");
        awaitWords(resumed, "The test has ended");
        assertTrue(project.project()
                .getFile("Lhota-simulated-wiring-test.html")
                .readString()
                .contains("cables crossed"));
    }

    /** A view that another perspective has too is not made anew for each test. */
    private static Widgets unfilteredTrace() throws PartInitException {
        Widgets view = Widgets.ofView(TraceView.ID);
        view.first(Text.class).setText("");
        return view;
    }

    private static Widgets begin() throws PartInitException {
        Widgets view = Widgets.ofView(WiringTestView.ID);
        Ui.waitUntil("it can begin", () -> view.button("Begin...").isEnabled());
        view.click("Begin...");
        new Widgets(Stream.of(Display.getCurrent().getShells())
                        .filter(shell -> shell.getText().equals("Begin the Wiring Test"))
                        .findFirst()
                        .orElseThrow())
                .click("Begin");
        return view;
    }

    private Connection connect(Mode mode) throws CoreException, IOException {
        IFile file = project.lhota();
        AtomicBoolean read = new AtomicBoolean();
        Catalogue.get().refresh(() -> read.set(true));
        Ui.waitUntil("the station is read", read::get);
        StationEntry entry = Catalogue.get().stations().stream()
                .filter(each -> each.file().equals(file))
                .findFirst()
                .orElseThrow();
        Catalogue.get().choose(entry);
        current.connect(Setup.simulated(entry.station().orElseThrow(), mode), problem -> {});
        Ui.waitUntil(
                "every module answers",
                () -> current.snapshot()
                        .filter(snapshot -> snapshot.link() == Snapshot.Link.LIVE)
                        .isPresent());
        current.connection().orElseThrow().setSpeed(20);
        return current.connection().orElseThrow();
    }

    private Occupancy occupancyOf(String section) {
        return current.snapshot().orElseThrow().field().section(section).occupancy();
    }

    private static void stage(Connection connection, Deed deed, String subject) {
        connection.stage(new Action.Stage(deed, subject, ""));
    }

    private static void press(Control control, int key) {
        Event event = new Event();
        event.keyCode = key;
        control.notifyListeners(SWT.KeyDown, event);
    }

    private static void awaitWords(Widgets view, String words) {
        Ui.waitUntil("the view says " + words, () -> view.words().contains(words));
    }

    /** The pattern is for the row's cells, joined by bars. */
    private static void awaitRow(Widgets view, int tableNumber, String pattern) {
        Table table = view.all(Table.class).get(tableNumber);
        Ui.waitUntil(
                "there is a row " + pattern,
                () -> Stream.of(table.getItems())
                        .anyMatch(item -> IntStream.range(0, table.getColumnCount())
                                .mapToObj(item::getText)
                                .collect(Collectors.joining("|"))
                                .matches(pattern)));
    }
}
