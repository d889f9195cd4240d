package org.railbench.ui.monitor.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.railbench.plan.Spot;
import org.railbench.ui.drawing.Lettering;

/** Paints marks as a viewport shows them. */
public record MarkPainter(GC gc, Viewport viewport) {

    /** Letters below this size are enlarged, as far as the room around them allows. */
    private static final double READABLE_TEXT = 10;

    private static final double MOST_ENLARGEMENT = 1.3;

    private static final double OUTLINE = 0.1;
    /** The round end of a wider line would reach into the next section. */
    private static final double WIDEST_ROUNDED = 0.3;

    public MarkPainter {
        gc.setAntialias(SWT.ON);
    }

    public void paint(Mark mark) {
        gc.setForeground(mark.hue().colour());
        gc.setBackground(mark.hue().colour());
        if (mark instanceof Mark.Line line) {
            usePen(line.width(), line.dashed());
            gc.drawPolyline(pixels(line.corners()));
        } else if (mark instanceof Mark.Polygon polygon) {
            gc.setBackground((polygon.filled() ? polygon.hue() : Hue.GROUND).colour());
            gc.fillPolygon(pixels(polygon.corners()));
            usePen(polygon.filled() ? 0 : OUTLINE, false);
            gc.drawPolygon(pixels(polygon.corners()));
        } else if (mark instanceof Mark.Circle circle) {
            paint(circle);
        } else if (mark instanceof Mark.Words words && viewport.pixels(words.size()) >= Lettering.LEAST_PIXELS) {
            paint(words);
        }
    }

    private void paint(Mark.Circle circle) {
        Point centre = viewport.pixelOf(circle.centre());
        int radius = Math.max(2, viewport.pixels(circle.radius()));
        usePen(OUTLINE, false);
        if (circle.filled()) {
            gc.fillOval(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
        }
        gc.drawOval(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
    }

    private void paint(Mark.Words words) {
        gc.setFont(font(words.size()));
        Point size = gc.stringExtent(words.text());
        Point centre = viewport.pixelOf(words.centre());
        int margin = Math.max(1, viewport.pixels(0.12));
        Rectangle plate =
                new Rectangle(centre.x - size.x / 2 - margin, centre.y - size.y / 2, size.x + 2 * margin, size.y);
        if (words.backing() != Mark.Backing.NONE) {
            gc.setBackground((words.backing() == Mark.Backing.PLATE ? words.hue() : Hue.GROUND).colour());
            gc.fillRectangle(plate);
        }
        if (words.backing() == Mark.Backing.FRAME) {
            usePen(0, false);
            gc.drawRectangle(plate);
        } else if (words.backing() == Mark.Backing.PLATE) {
            gc.setForeground(Hue.GROUND.colour());
        }
        gc.drawString(words.text(), plate.x + margin, plate.y, true);
    }

    private void usePen(double width, boolean dashed) {
        float dash = Math.max(3, viewport.pixels(0.5));
        gc.setLineAttributes(new LineAttributes(
                Math.max(1, viewport.pixels(width)),
                dashed || width > WIDEST_ROUNDED ? SWT.CAP_FLAT : SWT.CAP_ROUND,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? new float[] {dash, dash * 0.6f} : null,
                0,
                10));
    }

    private Font font(double size) {
        double exact = size * viewport.scale();
        return Lettering.font(Math.max(exact, Math.min(READABLE_TEXT, exact * MOST_ENLARGEMENT)));
    }

    private int[] pixels(List<Spot> corners) {
        return corners.stream()
                .map(viewport::pixelOf)
                .flatMapToInt(pixel -> IntStream.of(pixel.x, pixel.y))
                .toArray();
    }
}
