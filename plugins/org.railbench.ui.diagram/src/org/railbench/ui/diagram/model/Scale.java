package org.railbench.ui.diagram.model;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.railbench.plan.Box;
import org.railbench.plan.Spot;

/** The zoom, in pixels for each grid unit. Figures are laid out in pixels, so lines and text stay sharp. */
public record Scale(double pixels) {
    public static final Scale USUAL = new Scale(12);

    public Scale {
        pixels = Math.max(0.02, Math.min(60, pixels));
    }

    public int of(double units) {
        return (int) Math.round(units * pixels);
    }

    public Point of(Spot spot) {
        return new Point(of(spot.x()), of(spot.y()));
    }

    public Rectangle of(Box box) {
        return new Rectangle(of(new Spot(box.left(), box.top())), of(new Spot(box.right(), box.bottom())));
    }

    public Spot spotAt(Point point) {
        return new Spot(point.x / pixels, point.y / pixels);
    }

    /** How near the pointer must come to a thing, in grid units. */
    public double reach() {
        return Math.max(0.4, 5 / pixels);
    }
}
