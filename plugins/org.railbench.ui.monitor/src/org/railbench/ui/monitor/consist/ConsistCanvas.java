package org.railbench.ui.monitor.consist;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleAdapter;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.wire.End;

/** Draws the cars side by side. One is selected, by a click or with the arrow keys. */
final class ConsistCanvas {
    static final int HEIGHT = 128;

    private static final int MARGIN = 22;
    private static final int GAP = 34;
    private static final int WIDEST = 230;
    private static final int NARROWEST = 130;
    private static final int BODY = 104;

    private final Canvas canvas;
    private final Runnable onSelect;
    private Scene scene = Scene.EMPTY;
    private String hint = "";
    private String selectedName = "";

    ConsistCanvas(Composite parent, Runnable onSelect) {
        this.onSelect = onSelect;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);

        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            IntStream.range(0, scene.cars().size())
                    .filter(car -> body(car).contains(event.x, event.y))
                    .findFirst()
                    .ifPresent(this::select);
        });
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                select(selected() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
            }
        });
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        canvas.getAccessible().addAccessibleListener(new AccessibleAdapter() {
            @Override
            public void getName(AccessibleEvent event) {
                event.result = canvas.getToolTipText();
            }
        });
    }

    /** The width in which so many cars can be read. */
    static int widthFor(int cars) {
        return 2 * MARGIN + cars * (NARROWEST + GAP) - GAP;
    }

    Control control() {
        return canvas;
    }

    /** The hint stands in for the cars while there are none. */
    void show(Scene shown, String newHint) {
        scene = shown;
        hint = newHint;
        String words = scene.cars().stream()
                .map(car -> "%s: %s, %s, orientation %s, link 1 %s, link 2 %s"
                        .formatted(
                                car.name(),
                                car.stateText(),
                                car.addressText(),
                                car.orientation().word(),
                                car.links().get(End.A).word(),
                                car.links().get(End.B).word()))
                .collect(Collectors.joining("\n"));
        if (!words.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(words);
        }
        canvas.redraw();
    }

    /** The index of the selected car, which is the first unless another was chosen. */
    int selected() {
        return Math.max(0, scene.cars().stream().map(CarStatus::name).toList().indexOf(selectedName));
    }

    private void select(int car) {
        if (car >= 0 && car < scene.cars().size()) {
            selectedName = scene.cars().get(car).name();
            canvas.redraw();
            onSelect.run();
        }
    }

    private Rectangle body(int car) {
        Rectangle area = canvas.getClientArea();
        int count = scene.cars().size();
        int pitch = Math.min(WIDEST + GAP, (area.width - 2 * MARGIN + GAP) / count);
        int left = (area.width - pitch * count + GAP) / 2;
        return new Rectangle(left + car * pitch, (area.height - BODY) / 2 - 2, Math.max(1, pitch - GAP), BODY);
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        CarPainter painter = new CarPainter(gc);
        if (scene.cars().isEmpty()) {
            painter.hint(hint, canvas.getClientArea());
        }
        for (int car = 0; car + 1 < scene.cars().size(); car++) {
            painter.joint(
                    scene.behind(car), scene.cars().get(car), scene.cars().get(car + 1), body(car), body(car + 1));
        }
        for (int car = 0; car < scene.cars().size(); car++) {
            CarStatus status = scene.cars().get(car);
            painter.car(status, body(car), car == selected(), scene.cabs().contains(status.name()));
        }
    }
}
