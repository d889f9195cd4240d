package org.railbench.ui.monitor.drawing;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.railbench.plan.Box;
import org.railbench.plan.Spot;

/**
 * The part of the plan that is in view.
 *
 * @param origin the spot in the top left corner
 * @param scale pixels for each grid unit
 */
public record Viewport(Spot origin, double scale) {

    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 60;
    private static final double LARGEST_FIT = 30;

    /** Shows the whole box in the middle of an area. */
    public static Viewport fitting(Box box, Point area) {
        double fit = Math.min(area.x / (box.right() - box.left()), area.y / (box.bottom() - box.top()));
        double scale = Math.max(SMALLEST, Math.min(LARGEST_FIT, fit));
        return new Viewport(box.centre().plus(-area.x / scale / 2, -area.y / scale / 2), scale);
    }

    public Point pixelOf(Spot spot) {
        return new Point(pixels(spot.x() - origin.x()), pixels(spot.y() - origin.y()));
    }

    public Rectangle pixelsOf(Box box) {
        Point corner = pixelOf(new Spot(box.left(), box.top()));
        return new Rectangle(corner.x, corner.y, pixels(box.right() - box.left()), pixels(box.bottom() - box.top()));
    }

    public int pixels(double units) {
        return (int) Math.round(units * scale);
    }

    public Spot spotAt(int x, int y) {
        return origin.plus(x / scale, y / scale);
    }

    public Box boxOf(Rectangle area) {
        return Box.around(List.of(spotAt(area.x, area.y), spotAt(area.x + area.width, area.y + area.height)));
    }

    /** What is under that pixel stays there. */
    public Viewport zoomed(double factor, Point fixed) {
        double zoomed = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
        return new Viewport(spotAt(fixed.x, fixed.y).plus(-fixed.x / zoomed, -fixed.y / zoomed), zoomed);
    }

    public Viewport draggedBy(int right, int down) {
        return new Viewport(spotAt(-right, -down), scale);
    }

    /** Moved so that the middle of the area is within the box, for the plan cannot then be lost from view. */
    public Viewport keptOn(Box box, Point area) {
        Spot middle = spotAt(area.x / 2, area.y / 2);
        Spot wanted = new Spot(
                Math.max(box.left(), Math.min(box.right(), middle.x())),
                Math.max(box.top(), Math.min(box.bottom(), middle.y())));
        return new Viewport(origin.plus(wanted.minus(middle)), scale);
    }
}
