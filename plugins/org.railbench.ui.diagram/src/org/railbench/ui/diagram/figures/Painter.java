package org.railbench.ui.diagram.figures;

import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.model.Light;
import org.railbench.ui.diagram.model.Scale;
import org.railbench.ui.drawing.Lettering;

/** Paints a plan's shapes at one scale. */
public record Painter(Graphics graphics, Scale scale) {

    public Painter {
        graphics.setAntialias(SWT.ON);
        graphics.setLineCap(SWT.CAP_ROUND);
        graphics.setLineJoin(SWT.JOIN_ROUND);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    public void paint(Shape shape) {
        paint(shape, shape.ink().rgb());
    }

    public void paint(Shape shape, int rgb) {
        use(rgb);
        if (shape instanceof Shape.Stroke stroke) {
            graphics.setLineWidth(Math.max(1, scale.of(shape.ink().width())));
            graphics.drawPolyline(points(stroke.corners()));
        } else if (shape instanceof Shape.Patch patch) {
            graphics.fillPolygon(points(patch.corners()));
        } else if (shape instanceof Shape.Disc disc) {
            Point centre = scale.of(disc.centre());
            int radius = Math.max(1, scale.of(disc.radius()));
            graphics.fillOval(centre.x - radius, centre.y - radius, 2 * radius + 1, 2 * radius + 1);
        } else if (shape instanceof Shape.Text text && scale.of(Shape.Text.SIZE) >= Lettering.LEAST_PIXELS) {
            Font font = Lettering.font(Shape.Text.SIZE * scale.pixels());
            Dimension size = FigureUtilities.getStringExtents(text.text(), font);
            graphics.setFont(font);
            graphics.drawString(text.text(), scale.of(text.centre()).translate(-size.width / 2, -size.height / 2));
        }
    }

    /** A band of colour behind a shape. */
    public void glow(Shape shape, Light light) {
        use(light.rgb());
        if (shape instanceof Shape.Stroke stroke) {
            graphics.setLineWidth(Math.max(4, scale.of(light == Light.CONFLICTING ? 0.65 : 0.9)));
            graphics.drawPolyline(points(stroke.corners()));
        } else {
            graphics.fillRoundRectangle(scale.of(shape.bounds().grown(0.15)), 6, 6);
        }
    }

    private void use(int rgb) {
        graphics.setForegroundColor(colour(rgb));
        graphics.setBackgroundColor(colour(rgb));
    }

    private PointList points(List<Spot> corners) {
        PointList points = new PointList(corners.size());
        corners.forEach(corner -> points.addPoint(scale.of(corner)));
        return points;
    }
}
