package org.railbench.ui.tables;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/** Draws the cells of a matrix that are in sight, under headings that stay put. */
final class MatrixPainter {
    private static final Color CONFLICT = new Color(198, 40, 40);
    private static final int LONGEST_HEADING = 150;
    private static final int GAP = 6;
    private static final int FAINT = 40;

    private final Control canvas;
    private final Matrix matrix;
    private final int cell;
    private final int heading;

    MatrixPainter(Control canvas, Matrix matrix) {
        this.canvas = canvas;
        this.matrix = matrix;
        GC gc = new GC(canvas);
        cell = gc.getFontMetrics().getHeight() + 3;
        heading = Math.min(LONGEST_HEADING, gc.stringExtent(matrix.longestId()).x) + 3 * GAP;
        gc.dispose();
    }

    /** How many whole cells fit into a width or height. */
    int cellsIn(int pixels) {
        return Math.max(1, (pixels - heading) / cell);
    }

    /** How many cells lie before a coordinate; negative within the headings. */
    int cellsBefore(int pixel) {
        return Math.floorDiv(pixel - heading, cell);
    }

    /** @param first the column and row at the top left */
    void paint(GC gc, Point first, Point cursor) {
        int columns = Math.min(matrix.columns().length - first.x, cellsIn(canvas.getSize().x) + 1);
        int rows = Math.min(matrix.rows().length - first.y, cellsIn(canvas.getSize().y) + 1);
        Point end = new Point(start(columns), start(rows));
        paintHeadings(gc, first, columns, rows);
        gc.setAlpha(FAINT);
        gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
        if (cursor.y >= first.y) {
            gc.fillRectangle(0, start(cursor.y - first.y), end.x, cell);
        }
        if (cursor.x >= first.x) {
            gc.fillRectangle(start(cursor.x - first.x), 0, cell, end.y);
        }
        IntStream.rangeClosed(0, rows).forEach(row -> gc.drawLine(0, start(row), end.x, start(row)));
        IntStream.rangeClosed(0, columns).forEach(column -> gc.drawLine(start(column), 0, start(column), end.y));
        gc.setAlpha(255);
        gc.setAntialias(SWT.ON);
        gc.setBackground(CONFLICT);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (matrix.isConflict(first.y + row, first.x + column)) {
                    gc.fillOval(start(column) + cell / 4, start(row) + cell / 4, cell / 2 + 1, cell / 2 + 1);
                } else if (matrix.rows()[first.y + row] == matrix.columns()[first.x + column]) {
                    gc.drawLine(start(column), start(row), start(column + 1), start(row + 1));
                }
            }
        }
        if (cursor.x >= first.x && cursor.y >= first.y) {
            gc.setLineWidth(2);
            gc.drawRectangle(start(cursor.x - first.x), start(cursor.y - first.y), cell, cell);
        }
    }

    private void paintHeadings(GC gc, Point first, int columns, int rows) {
        gc.setClipping(0, heading, heading - 2, rows * cell);
        for (int row = 0; row < rows; row++) {
            gc.drawString(matrix.sheet().id(matrix.rows()[first.y + row]), GAP, start(row) + 2, true);
        }
        gc.setClipping((Rectangle) null);
        Transform upright = new Transform(gc.getDevice());
        upright.rotate(-90);
        gc.setTransform(upright);
        for (int column = 0; column < columns; column++) {
            gc.drawString(
                    matrix.sheet().id(matrix.columns()[first.x + column]), GAP - heading, start(column) + 2, true);
        }
        gc.setTransform(null);
        upright.dispose();
    }

    private int start(int cells) {
        return heading + cells * cell;
    }
}
