package org.railbench.ui.diagram.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.plan.Box;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.model.Light;
import org.railbench.ui.diagram.model.Scale;

/** Some shapes of a plan, with their lights and their problem badge. Only the shapes themselves can be clicked. */
public final class ShapesFigure extends Figure {
    /** In pixels: a wedge is painted a little beyond its corners. */
    private static final double CORE_MARGIN = 1.5;

    private Optional<Box> core = Optional.empty();
    private List<Shape> shapes = List.of();
    private List<Shape> handles = List.of();
    private Map<Shape, Light> lights = Map.of();
    private Scale scale = Scale.USUAL;

    /** The handles are what a click must hit, and what glows while the figure is selected. */
    public void show(List<Shape> drawn, List<Shape> clickable, Scale zoom) {
        if (!drawn.equals(shapes) || !clickable.equals(handles) || !zoom.equals(scale)) {
            shapes = drawn;
            handles = clickable;
            scale = zoom;
            setBounds(scale.of(Box.union(handles.stream().map(Shape::bounds)).grown(0.6))
                    .expand(Badge.SIZE + 4, Badge.SIZE));
            repaint();
        }
    }

    /** Where a click means this figure, even if one above it is within reach. */
    public void claim(Optional<Box> area) {
        core = area;
    }

    boolean claims(int x, int y) {
        return core.isPresent()
                && core.get().grown(CORE_MARGIN / scale.pixels()).contains(scale.spotAt(new Point(x, y)))
                && containsPoint(x, y);
    }

    public void light(Map<Shape, Light> wanted) {
        if (!wanted.equals(lights)) {
            lights = wanted;
            repaint();
        }
    }

    /** Puts a badge beside the name, or takes it away if there are no problems. */
    public void flag(List<Diagnostic> problems) {
        if (isFlagged()) {
            removeAll();
        }
        if (!problems.isEmpty()) {
            Rectangle name = nameBounds();
            add(new Badge(problems, new Point(name.right(), name.getCenter().y + 2)));
        }
    }

    public boolean isFlagged() {
        return !getChildren().isEmpty();
    }

    public Rectangle nameBounds() {
        return shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .findFirst()
                .map(name -> scale.of(name.bounds()))
                .orElse(getBounds().getCopy());
    }

    @Override
    public boolean containsPoint(int x, int y) {
        Spot spot = scale.spotAt(new Point(x, y));
        return super.containsPoint(x, y)
                && (isFlagged() && ((IFigure) getChildren().get(0)).containsPoint(x, y)
                        || handles.stream().anyMatch(shape -> shape.isNear(spot, scale.reach())));
    }

    /** Lights are painted by the sheet, beneath all figures, so that none covers a neighbour's rails. */
    void paintLights(Graphics graphics) {
        if (!lights.isEmpty()) {
            Painter painter = new Painter(graphics, scale);
            lights.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(lit -> painter.glow(lit.getKey(), lit.getValue()));
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        shapes.forEach(new Painter(graphics, scale)::paint);
    }
}
