package org.railbench.ui.tables;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;

/** The conflict matrix, scrolled by whole cells, with a cursor that mouse and arrow keys move. */
final class MatrixCanvas {
    private static final Point NOWHERE = new Point(-1, -1);

    private final Canvas canvas;
    private final BiConsumer<Integer, Integer> onPick;
    private Matrix matrix;
    private MatrixPainter painter;
    private Point cursor = NOWHERE;

    /** @param onPick takes two rows of the sheet, which are the same on the diagonal and in the headings */
    MatrixCanvas(Composite parent, BiConsumer<Integer, Integer> onPick) {
        this.onPick = onPick;
        canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        whileShown(SWT.Paint, event -> painter.paint(event.gc, first(), cursor));
        whileShown(SWT.Resize, event -> fitScrollBars());
        whileShown(SWT.MouseDown, this::click);
        whileShown(SWT.KeyDown, this::step);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    }

    void show(Matrix newMatrix) {
        matrix = newMatrix;
        painter = new MatrixPainter(canvas, matrix);
        cursor = NOWHERE;
        fitScrollBars();
        canvas.redraw();
    }

    void clear() {
        matrix = null;
        canvas.redraw();
    }

    /** Puts the cursor on two rows of the sheet, as far as the filter has left them. */
    void select(int row, int column) {
        cursor = new Point(Arrays.binarySearch(matrix.columns(), column), Arrays.binarySearch(matrix.rows(), row));
        reveal(canvas.getHorizontalBar(), cursor.x);
        reveal(canvas.getVerticalBar(), cursor.y);
        canvas.redraw();
    }

    private void whileShown(int eventType, Listener listener) {
        canvas.addListener(eventType, event -> {
            if (matrix != null && matrix.rows().length > 0) {
                listener.handleEvent(event);
            }
        });
    }

    private Point first() {
        return new Point(
                canvas.getHorizontalBar().getSelection(),
                canvas.getVerticalBar().getSelection());
    }

    private void click(Event event) {
        canvas.setFocus();
        int across = painter.cellsBefore(event.x);
        int down = painter.cellsBefore(event.y);
        int column = first().x + across;
        int row = first().y + down;
        if ((across >= 0 || down >= 0) && column < matrix.columns().length && row < matrix.rows().length) {
            int route = down < 0 ? matrix.columns()[column] : matrix.rows()[row];
            onPick.accept(route, across < 0 ? route : matrix.columns()[column]);
        }
    }

    private void step(Event event) {
        int page = canvas.getVerticalBar().getThumb();
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> moveBy(-1, 0);
            case SWT.ARROW_RIGHT -> moveBy(1, 0);
            case SWT.ARROW_UP -> moveBy(0, -1);
            case SWT.ARROW_DOWN -> moveBy(0, 1);
            case SWT.PAGE_UP -> moveBy(0, -page);
            case SWT.PAGE_DOWN -> moveBy(0, page);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void moveBy(int across, int down) {
        onPick.accept(nearest(matrix.rows(), cursor.y + down), nearest(matrix.columns(), cursor.x + across));
    }

    private static int nearest(int[] routes, int index) {
        return routes[Math.max(0, Math.min(routes.length - 1, index))];
    }

    private void fitScrollBars() {
        Rectangle area = canvas.getClientArea();
        fit(canvas.getHorizontalBar(), matrix.columns().length, painter.cellsIn(area.width));
        fit(canvas.getVerticalBar(), matrix.rows().length, painter.cellsIn(area.height));
    }

    private static void fit(ScrollBar bar, int cells, int inSight) {
        int all = Math.max(1, cells);
        int thumb = Math.min(all, inSight);
        bar.setValues(Math.min(bar.getSelection(), all - thumb), 0, all, thumb, 1, thumb);
    }

    private static void reveal(ScrollBar bar, int index) {
        if (index >= 0 && (index < bar.getSelection() || index >= bar.getSelection() + bar.getThumb())) {
            bar.setSelection(Math.max(0, index - bar.getThumb() / 2));
        }
    }
}
