package org.railbench.ui.monitor.drawing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.railbench.plan.Box;
import org.railbench.plan.Key;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;

/** Shows a station's picture, which can be zoomed and moved. It repaints only what a new state has changed. */
public final class PanelCanvas extends Canvas {

    private static final double ZOOM_STEP = 1.25;
    private static final int KEY_STEP = 60;
    private static final int DRAG_THRESHOLD = 6;

    private record Drawn(List<Mark> marks, Box bounds) {

        Drawn(List<Mark> marks) {
            this(marks, Box.union(marks.stream().map(Mark::bounds)));
        }
    }

    private final Map<Key, Drawn> drawn = new LinkedHashMap<>();
    private StationPicture picture;
    private List<Mark> choices = List.of();
    private Viewport viewport = new Viewport(Spot.ORIGIN, 1);
    private boolean fitted = true;
    private Point pressedAt;
    private boolean dragged;

    public PanelCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> moveTo(viewport, fitted));
        addListener(SWT.MouseWheel, event -> zoom(Integer.signum(event.count), new Point(event.x, event.y)));
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.MouseDown, event -> {
            setFocus();
            pressedAt = new Point(event.x, event.y);
            dragged = false;
        });
        addListener(SWT.MouseMove, this::drag);
    }

    /** Empty for no station. */
    public Optional<StationPicture> picture() {
        return Optional.ofNullable(picture);
    }

    public void setPicture(Optional<StationPicture> wanted, PanelState state) {
        boolean samePlan = picture != null
                && wanted.filter(other -> other.bounds().equals(picture.bounds()))
                        .isPresent();
        picture = wanted.orElse(null);
        drawn.clear();
        choices = List.of();
        show(state);
        moveTo(viewport, fitted || !samePlan);
    }

    public void show(PanelState state) {
        if (picture == null) {
            return;
        }
        for (Symbol symbol : picture.plan().symbols()) {
            List<Mark> marks = picture.marksOf(symbol, state);
            Drawn before = drawn.get(symbol.key());
            if (before == null || !before.marks().equals(marks)) {
                Drawn after = new Drawn(marks);
                drawn.put(symbol.key(), after);
                if (before != null) {
                    Rectangle area = viewport.pixelsOf(Box.union(Stream.of(before.bounds(), after.bounds())));
                    redraw(area.x - 3, area.y - 3, area.width + 6, area.height + 6, false);
                }
            }
        }
    }

    /** What stands for a thing now. */
    public List<Mark> marksOf(Key key) {
        return Optional.ofNullable(drawn.get(key)).map(Drawn::marks).orElse(List.of());
    }

    /** Frames the start of a route with a solid line, and its possible ends with dashes. */
    public void markChoices(Optional<Key> start, List<Key> ends) {
        choices = Stream.concat(start.stream(), ends.stream())
                .flatMap(key -> picture.plan().symbol(key).stream())
                .map(symbol -> frame(symbol.bounds().grown(0.25), start.equals(Optional.of(symbol.key()))))
                .toList();
        redraw();
    }

    private static Mark frame(Box box, boolean solid) {
        Spot first = new Spot(box.left(), box.top());
        return new Mark.Line(
                Hue.CHOICE,
                solid ? 0.12 : 0.06,
                !solid,
                List.of(
                        first,
                        new Spot(box.right(), box.top()),
                        new Spot(box.right(), box.bottom()),
                        new Spot(box.left(), box.bottom()),
                        first));
    }

    public Optional<Key> keyAt(int x, int y) {
        return picture().flatMap(shown -> shown.keyAt(viewport.spotAt(x, y), Math.max(0.7, 7 / viewport.scale())));
    }

    public Point pixelOf(Spot spot) {
        return viewport.pixelOf(spot);
    }

    /** Whether the last press of a button moved the picture, and so was no click. */
    public boolean wasDragged() {
        return dragged;
    }

    public void fit() {
        moveTo(viewport, true);
    }

    /** By so many steps in, or out if negative. */
    public void zoom(int steps) {
        zoom(steps, new Point(getSize().x / 2, getSize().y / 2));
    }

    private void zoom(int steps, Point fixed) {
        moveTo(viewport.zoomed(Math.pow(ZOOM_STEP, steps), fixed), false);
    }

    private void moveTo(Viewport wanted, boolean fit) {
        fitted = fit;
        if (picture != null) {
            viewport = fit ? Viewport.fitting(picture.bounds(), getSize()) : wanted.keptOn(picture.bounds(), getSize());
        }
        redraw();
    }

    private void press(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(1);
            case '-' -> zoom(-1);
            case '0' -> fit();
            case SWT.ARROW_LEFT -> moveTo(viewport.draggedBy(KEY_STEP, 0), false);
            case SWT.ARROW_RIGHT -> moveTo(viewport.draggedBy(-KEY_STEP, 0), false);
            case SWT.ARROW_UP -> moveTo(viewport.draggedBy(0, KEY_STEP), false);
            case SWT.ARROW_DOWN -> moveTo(viewport.draggedBy(0, -KEY_STEP), false);
            case SWT.TAB -> traverse(SWT.TRAVERSE_TAB_NEXT);
            default -> event.doit = true;
        }
    }

    private void drag(Event event) {
        if (pressedAt != null && (event.stateMask & SWT.BUTTON1) != 0) {
            int right = event.x - pressedAt.x;
            int down = event.y - pressedAt.y;
            dragged |= Math.hypot(right, down) > DRAG_THRESHOLD;
            if (dragged) {
                pressedAt = new Point(event.x, event.y);
                moveTo(viewport.draggedBy(right, down), false);
            }
        }
    }

    private void paint(Event event) {
        event.gc.setBackground(Hue.GROUND.colour());
        event.gc.fillRectangle(event.getBounds());
        if (picture == null) {
            return;
        }
        Box area = viewport.boxOf(event.getBounds()).grown(3 / viewport.scale());
        MarkPainter painter = new MarkPainter(event.gc, viewport);
        picture.joints().stream().filter(mark -> mark.bounds().overlaps(area)).forEach(painter::paint);
        drawn.values().stream()
                .filter(each -> each.bounds().overlaps(area))
                .flatMap(each -> each.marks().stream())
                .sorted(Comparator.comparingInt(PanelCanvas::layerOf))
                .forEach(painter::paint);
        choices.forEach(painter::paint);
    }

    /** Words may hide a name, but never a rail or a signal; only a train number stands on its rail. */
    private static int layerOf(Mark mark) {
        if (!(mark instanceof Mark.Words words)) {
            return 2;
        }
        return switch (words.backing()) {
            case NONE -> 0;
            case GROUND, FRAME -> 1;
            case PLATE -> 3;
        };
    }
}
