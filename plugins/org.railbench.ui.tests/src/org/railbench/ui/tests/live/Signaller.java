package org.railbench.ui.tests.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Occupancy;
import org.railbench.plan.Key;
import org.railbench.plan.Spot;
import org.railbench.ui.monitor.Chip;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.drawing.Hue;
import org.railbench.ui.monitor.drawing.Mark;
import org.railbench.ui.monitor.drawing.PanelCanvas;
import org.railbench.ui.monitor.panel.PanelView;
import org.railbench.ui.monitor.panel.QueueView;
import org.railbench.ui.projects.Editors;
import org.railbench.ui.tests.TestProject;
import org.railbench.ui.tests.Ui;
import org.railbench.ui.tests.Widgets;

/**
 * Works the Commissioning perspective as a user would, and leaves it disconnected. Use it as a field marked
 * {@code @RegisterExtension}.
 */
final class Signaller implements AfterEachCallback {

    private static final int LEFT = 1;
    private static final int MIDDLE = 2;

    @Override
    public void afterEach(ExtensionContext context) throws CommandException {
        run("disconnect");
        if (CurrentConnection.get().controlsEquipment()) {
            dialog("End Control").click("End Control");
        }
        Ui.waitUntil(
                "it is disconnected",
                () -> CurrentConnection.get().feed().isEmpty()
                        && CurrentConnection.get().activity().isEmpty());
        run("engineering");
    }

    static Key signal(String name) {
        return new Key(ElementKind.SIGNAL, name);
    }

    static Key track(String name) {
        return new Key(ElementKind.TRACK, name);
    }

    static Key line(String name) {
        return new Key(ElementKind.LINE, name);
    }

    static Key point(String name) {
        return new Key(ElementKind.POINT, name);
    }

    /** Opens the file as a user does, so that its station is the one to connect to. */
    void edit(TestProject project, IFile file) throws CoreException {
        project.open(file, Editors.TEXT);
    }

    void run(String command) throws CommandException {
        Ui.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.railbench.ui.monitor." + command, null);
        Ui.waitForJobs();
    }

    Widgets dialog(String title) {
        Supplier<Optional<Shell>> open = () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst();
        Ui.waitUntil("there is a dialog " + title, () -> open.get().isPresent());
        return new Widgets(open.get().orElseThrow());
    }

    Widgets connectDialog() throws CommandException {
        run("connect");
        return dialog("Connect");
    }

    /** One of a group of radio buttons, which unlike a mouse a program must also turn off. */
    static void chooseRadio(Widgets dialog, String label) {
        Stream.of(dialog.button(label).getParent().getChildren())
                .forEach(other -> ((Button) other).setSelection(false));
        dialog.click(label);
    }

    void controlSimulation() throws CommandException {
        Widgets dialog = connectDialog();
        chooseRadio(dialog, "Simulated");
        chooseRadio(dialog, "Control: " + Mode.CONTROL.promise());
        dialog.click("Connect");
        dialog("Take Control").click("Take Control");
        awaitWords("CONTROL, SIMULATED");
        hurry();
        // Until the first poll is through, commands are refused for what is unknown.
        Ui.waitUntil(
                "the field has been read",
                () -> CurrentConnection.get()
                        .snapshot()
                        .map(Snapshot::field)
                        .filter(Signaller::isKnown)
                        .isPresent());
    }

    private static boolean isKnown(FieldState field) {
        Infrastructure station =
                CurrentConnection.get().feed().orElseThrow().station().infrastructure();
        return field.signals().size() == station.signals().size()
                && field.sections().values().stream().noneMatch(section -> section.occupancy() == Occupancy.UNKNOWN);
    }

    void hurry() {
        Combo speed = view(PanelView.ID).all(Combo.class).get(1);
        select(speed, "Speed ×50");
    }

    static void select(Combo combo, String item) {
        Ui.waitUntil(item + " is offered", () -> combo.indexOf(item) >= 0);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    Widgets view(String id) {
        return new Widgets((Control)
                Ui.page().findView(id).getSite().getService(MPart.class).getWidget());
    }

    PanelCanvas canvas() {
        PanelCanvas canvas = view(PanelView.ID).first(PanelCanvas.class);
        Ui.waitUntil("the station is drawn", () -> canvas.picture().isPresent());
        return canvas;
    }

    void setTrainRoute(Key start, Key end) {
        click(start, LEFT);
        click(end, LEFT);
    }

    void setShuntRoute(Key start, Key end) {
        click(start, MIDDLE);
        click(end, MIDDLE);
    }

    private void click(Key key, int button) {
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            Event event = eventAt(pixelOf(key));
            event.button = button;
            canvas().notifyListeners(type, event);
        }
        Ui.flush();
    }

    /** Right-clicks until the menu has the item, and chooses it. An item in a submenu is named as "Submenu > Item". */
    void choose(Key key, String label) {
        Ui.waitUntil(key.name() + " offers " + label, () -> menuOf(key).containsKey(label));
        Optional.ofNullable(menuOf(key).get(label))
                .ifPresentOrElse(item -> item.notifyListeners(SWT.Selection, new Event()), () -> choose(key, label));
        Ui.flush();
    }

    Map<String, MenuItem> menuOf(Key key) {
        PanelCanvas canvas = canvas();
        canvas.notifyListeners(SWT.MenuDetect, eventAt(canvas.toDisplay(pixelOf(key))));
        Map<String, MenuItem> items = new LinkedHashMap<>();
        for (MenuItem item : canvas.getMenu().getItems()) {
            items.put(item.getText(), item);
            Stream.ofNullable(item.getMenu())
                    .flatMap(submenu -> Stream.of(submenu.getItems()))
                    .forEach(inner -> items.put(item.getText().split(",")[0] + " > " + inner.getText(), inner));
        }
        return items;
    }

    void putTrain(String number, String signal) {
        choose(signal(signal), "Put a train at " + signal + "...");
        Widgets dialog = dialog("Put a Train");
        dialog.first(Text.class).setText(number);
        dialog.click("OK");
    }

    /** Waits until the thing is drawn in that colour, with those words by it. */
    void awaitLook(Key key, Hue hue, String... words) {
        Ui.waitUntil(key.name() + " is " + hue + " with " + List.of(words), () -> {
            List<Mark> marks = canvas().marksOf(key);
            List<String> written = marks.stream()
                    .filter(Mark.Words.class::isInstance)
                    .map(mark -> ((Mark.Words) mark).text())
                    .toList();
            return marks.stream().anyMatch(mark -> mark.hue() == hue) && written.containsAll(List.of(words));
        });
    }

    /** Waits until a stretch of a track's rail has that colour on the screen itself. */
    void awaitPainted(Key track, Hue hue) {
        Ui.waitUntil(track.name() + " is painted " + hue, () -> {
            PanelCanvas canvas = canvas();
            Spot middle = canvas.picture()
                    .orElseThrow()
                    .plan()
                    .symbol(track)
                    .orElseThrow()
                    .legs()
                    .get(0)
                    .rail()
                    .corners()
                    .get(0);
            Point at = canvas.toDisplay(canvas.pixelOf(middle.plus(2, 0)));
            Image image = new Image(canvas.getDisplay(), 40, 1);
            GC screen = new GC(canvas.getDisplay());
            screen.copyArea(image, at.x, at.y);
            screen.dispose();
            ImageData pixels = image.getImageData();
            image.dispose();
            return IntStream.range(0, pixels.width)
                    .anyMatch(x -> pixels.palette
                            .getRGB(pixels.getPixel(x, 0))
                            .equals(hue.colour().getRGB()));
        });
    }

    /** Waits until a line above or under the picture says so. */
    void awaitWords(String words) {
        Ui.waitUntil(
                "the panel says " + words,
                () -> view(PanelView.ID).all(Chip.class).stream()
                        .anyMatch(chip -> chip.text().contains(words)));
    }

    /** Waits until the Routes view has a row with these words, its cells joined by bars. */
    void awaitRoute(String words) {
        Ui.waitUntil(
                "the routes have " + words, () -> rowsOf(QueueView.ID).stream().anyMatch(row -> row.contains(words)));
    }

    List<String> rowsOf(String view) {
        Table table = view(view).first(Table.class);
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private Point pixelOf(Key key) {
        return canvas().pixelOf(canvas().picture().orElseThrow().handleOf(key));
    }

    private static Event eventAt(Point pixel) {
        Event event = new Event();
        event.x = pixel.x;
        event.y = pixel.y;
        return event;
    }
}
