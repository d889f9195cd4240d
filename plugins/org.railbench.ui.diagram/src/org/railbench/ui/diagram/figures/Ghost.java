package org.railbench.ui.diagram.figures;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.railbench.plan.Box;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.model.Scale;

/** Shows, during a gesture, what letting go would do. */
public final class Ghost extends Figure {
    private static final int COLOUR = 0x1E88E5;

    private final List<Shape> shapes;
    private final Scale scale;
    private final Point shift;

    public Ghost(List<Shape> shapes, Scale scale, Spot step) {
        this.shapes = shapes;
        this.scale = scale;
        shift = scale.of(step);
        setBounds(scale.of(Box.union(shapes.stream().map(Shape::bounds)))
                .expand(6, 6)
                .translate(shift));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.translate(shift);
        Painter painter = new Painter(graphics, scale);
        shapes.forEach(shape -> painter.paint(shape, COLOUR));
    }
}
