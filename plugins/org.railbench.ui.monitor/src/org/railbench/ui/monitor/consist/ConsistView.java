package org.railbench.ui.monitor.consist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.railbench.cegnet.config.PortMap;
import org.railbench.dsl.RailDocument;
import org.railbench.ui.tables.ActiveDocument;

/** A CegNet consist with its live values, from the simulator, a capture or an interface. It never sends. */
public final class ConsistView extends ViewPart {
    public static final String ID = "org.railbench.ui.monitor.consist";

    /** The drawing's share of the width. */
    private static final int LEAST_PERCENT = 52;

    private static final int MOST_PERCENT = 75;

    private ActiveDocument active;
    private Combo consists;
    private Button simulate;
    private Button stop;
    private Label summary;
    private Bar cautionBar;
    private CLabel caution;
    private SimulatorBar simulatorBar;
    private CaptureBar captureBar;
    private SashForm halves;
    private ConsistCanvas canvas;
    private Details details;

    private List<Choice> choices = List.of();
    private Optional<Feed> feed = Optional.empty();
    /** The simulator or capture that the bars steer. */
    private Source steered;
    /** Names the source; empty while there is none. */
    private String title = "";

    private List<String> cautions = List.of();
    private Scene scene = Scene.EMPTY;
    private String lastInterface = "";

    @Override
    public void createPartControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        createSourceBar(new Bar(frame));
        simulatorBar = new SimulatorBar(frame);
        captureBar = new CaptureBar(frame);
        cautionBar = new Bar(frame);
        caution = cautionBar.add(row -> new CLabel(row, SWT.NONE), true);
        caution.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));

        halves = new SashForm(frame, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        Composite left = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        canvas = new ConsistCanvas(left, this::refresh);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, ConsistCanvas.HEIGHT)
                .applyTo(canvas.control());
        details = new Details(halves, left);
        makeRoomFor(0);

        active = new ActiveDocument(getSite().getPage(), this::offer, analysis -> offer());
        active.start();
        offer();
    }

    private void createSourceBar(Bar bar) {
        consists = bar.add(row -> new Combo(row, SWT.READ_ONLY), false);
        consists.setToolTipText("A consist of the file in the editor. Its map also decodes a capture or an interface.");
        simulate = bar.button("Simulate", "Form this consist in the simulator", this::simulate);
        bar.button("Open Capture...", "Decode a pcap or pcapng file", this::askForCapture);
        bar.button("Listen...", "Decode a network interface. Nothing is sent.", this::askForInterface);
        stop = bar.button("Stop", "Stop, and clear the view", () -> end(List.of()));
        summary = bar.add(row -> new Label(row, SWT.NONE), true);
    }

    /** Keeps the choice if it is still there. What runs is not disturbed by edits. */
    private void offer() {
        if (consists.isDisposed()) {
            return;
        }
        choices = active.latest()
                .filter(document -> !document.hasErrors())
                .map(Choice::in)
                .orElse(List.of());
        List<String> labels = choices.isEmpty()
                ? List.of("Published map")
                : choices.stream().map(Choice::label).toList();
        if (!labels.equals(List.of(consists.getItems()))) {
            int chosen = Math.max(0, labels.indexOf(consists.getText()));
            consists.setItems(labels.toArray(String[]::new));
            consists.select(chosen);
            consists.requestLayout();
        }
        simulate.setEnabled(!choices.isEmpty());
        refresh();
    }

    private void simulate() {
        Choice choice = choices.get(consists.getSelectionIndex());
        SimulatorSource source = new SimulatorSource(choice.consist(), choice.types());
        begin("Simulating " + choice.consist().name(), source, () -> source);
    }

    private void askForCapture() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
        dialog.setText("Open Capture");
        dialog.setFilterNames("Captures", "All files");
        dialog.setFilterExtensions("*.pcap;*.pcapng;*.cap;*.gz", "*");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::openCapture);
    }

    public void openCapture(Path file) {
        CaptureSource source = new CaptureSource(file, map());
        begin(file.getFileName().toString(), source, () -> source);
    }

    private void askForInterface() {
        InputDialog dialog = new InputDialog(
                getSite().getShell(),
                "Listen",
                "The name of a network interface, or the ADDRESS:PORT to which a node mirrors its link:",
                lastInterface,
                text -> text.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            listen(dialog.getValue().strip());
        }
    }

    public void listen(String where) {
        lastInterface = where;
        PortMap map = map();
        begin("Listening on " + where, null, () -> new InterfaceSource(where, map));
    }

    private PortMap map() {
        return choices.isEmpty()
                ? PortMap.DEFAULT
                : choices.get(consists.getSelectionIndex()).consist().map();
    }

    private void begin(String newTitle, Source newSteered, Feed.Opening opening) {
        end(List.of());
        title = newTitle;
        steered = newSteered;
        feed = Optional.of(new Feed(feed, opening, this::show, why -> end(List.of(why))));
        refresh();
    }

    /** The picture goes too, so that values that have stopped are not taken for live ones. */
    private void end(List<String> why) {
        feed.ifPresent(Feed::stop);
        title = "";
        steered = null;
        scene = Scene.EMPTY;
        cautions = why;
        refresh();
    }

    private void makeRoomFor(int cars) {
        int wanted = 100 * ConsistCanvas.widthFor(cars) / Math.max(1, halves.getSize().x);
        int percent = cars == 0 ? LEAST_PERCENT : Math.max(LEAST_PERCENT, Math.min(MOST_PERCENT, wanted));
        halves.setWeights(percent, 100 - percent);
    }

    private void show(Scene next) {
        if (next.cars().size() != scene.cars().size()) {
            makeRoomFor(next.cars().size());
        }
        scene = next;
        cautions = next.warnings();
        refresh();
    }

    private void refresh() {
        if (consists.isDisposed()) {
            return;
        }
        canvas.show(scene, hint());
        details.show(scene, canvas.selected());
        simulatorBar.show(steered, scene, canvas.selected());
        captureBar.show(steered, scene);
        stop.setEnabled(!title.isEmpty());
        summary.setText(
                title.isEmpty() ? "" : LegacyActionTools.escapeMnemonics("  " + title + ": " + scene.summary()));
        caution.setText(LegacyActionTools.escapeMnemonics(String.join(" ", cautions)));
        cautionBar.reveal(!cautions.isEmpty());
    }

    private String hint() {
        if (!title.isEmpty()) {
            return scene == Scene.EMPTY ? "Opening..." : "No consist has been heard.";
        }
        if (active.latest().filter(RailDocument::hasErrors).isPresent()) {
            return "The file's consists are offered once its errors are corrected.";
        }
        return choices.isEmpty()
                ? "Open a file with a cegnet block, to simulate it or to see fields by name."
                : "Simulate the consist, open a capture, or listen on an interface.";
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void dispose() {
        feed.ifPresent(Feed::stop);
        if (active != null) {
            active.stop();
        }
        super.dispose();
    }
}
