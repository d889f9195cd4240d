package org.railbench.ui.diagram.figures;

import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;
import org.eclipse.draw2d.geometry.Rectangle;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.model.Scale;

/** The paper: endless, dotted with the grid, and grey while its picture is out of date. */
public final class Sheet extends FreeformLayer {
    /** Room to scroll to, so that any part of a plan can be brought to the middle. */
    private static final int MARGIN = 900;

    private static final int CLOSEST_DOTS = 14;

    private Scale scale = Scale.USUAL;
    private boolean stale;

    public void show(Scale zoom, boolean outOfDate) {
        if (!zoom.equals(scale) || outOfDate != stale) {
            scale = zoom;
            stale = outOfDate;
            repaint();
        }
    }

    @Override
    public Rectangle getFreeformExtent() {
        return super.getFreeformExtent().getExpanded(MARGIN, MARGIN);
    }

    /** Connections lie on top, and in a small plan their reach would cover the whole of a point. */
    @Override
    public IFigure findFigureAt(int x, int y, TreeSearch search) {
        for (Object child : getChildren()) {
            if (child instanceof ShapesFigure figure
                    && figure.claims(x, y)
                    && !search.prune(figure)
                    && search.accept(figure)) {
                return figure;
            }
        }
        return super.findFigureAt(x, y, search);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Rectangle clip = graphics.getClip(new Rectangle());
        graphics.setBackgroundColor(Painter.colour(stale ? 0xE6E6E6 : 0xFFFFFF));
        graphics.fillRectangle(clip);
        int every = 2 * scale.pixels() >= CLOSEST_DOTS ? 2 : 4;
        if (every * scale.pixels() >= CLOSEST_DOTS) {
            paintGrid(graphics, clip, every);
        }
        for (Object child : getChildren()) {
            if (child instanceof ShapesFigure figure && figure.intersects(clip)) {
                figure.paintLights(graphics);
            }
        }
    }

    private void paintGrid(Graphics graphics, Rectangle clip, int every) {
        graphics.setBackgroundColor(Painter.colour(0xC3CCD2));
        Spot start = scale.spotAt(clip.getTopLeft());
        for (int x = Math.floorDiv((int) start.x() - 1, every) * every; scale.of(x) <= clip.right(); x += every) {
            for (int y = Math.floorDiv((int) start.y() - 1, every) * every; scale.of(y) <= clip.bottom(); y += every) {
                graphics.fillRectangle(scale.of(x), scale.of(y), 1, 1);
            }
        }
    }
}
