package org.railbench.ui.diagram;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.railbench.plan.Box;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Scale;

/** Zooms and scrolls. A plan is kept fitted to the window until the user first zooms, scrolls or clicks. */
final class Zoom {
    static final double STEP = 1.25;

    /** A large station opens at its left end, at a size that can be read. */
    private static final double SMALLEST_AT_FIRST = 10;

    private static final double LARGEST_FIT = 22;

    private final FigureCanvas canvas;
    private final Diagram diagram;
    private boolean untouched = true;

    Zoom(FigureCanvas canvas, Diagram diagram) {
        this.canvas = canvas;
        this.diagram = diagram;
        canvas.addListener(SWT.Resize, event -> canvas.getDisplay().asyncExec(this::fitAtFirst));
        canvas.addListener(SWT.MouseDown, event -> untouched = false);
        canvas.addListener(SWT.KeyDown, event -> untouched = false);
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> untouched = false);
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                by(event.count > 0 ? STEP : 1 / STEP, new Point(event.x, event.y));
            }
        });
    }

    void fitNextPicture() {
        untouched = true;
    }

    void fitAtFirst() {
        if (untouched && !canvas.isDisposed() && !diagram.plan().symbols().isEmpty()) {
            fit(SMALLEST_AT_FIRST);
        }
    }

    void fit() {
        untouched = false;
        fit(0);
    }

    private void fit(double smallest) {
        Box box = diagram.plan().bounds().grown(1);
        Dimension window = window();
        double fitting =
                Math.min(window.width / (box.right() - box.left()), window.height / (box.bottom() - box.top()));
        diagram.setScale(new Scale(Math.max(smallest, Math.min(LARGEST_FIT, fitting))));
        Rectangle plan = diagram.scale().of(box);
        scrollTo(new Point(
                Math.min(plan.x, plan.getCenter().x - window.width / 2),
                Math.min(plan.y, plan.getCenter().y - window.height / 2)));
    }

    void by(double factor) {
        by(factor, new Point(window().width / 2, window().height / 2));
    }

    /** What lies under that point of the canvas stays there. */
    private void by(double factor, Point fixed) {
        untouched = false;
        Spot spot =
                diagram.scale().spotAt(fixed.getTranslated(canvas.getViewport().getViewLocation()));
        diagram.setScale(new Scale(diagram.scale().pixels() * factor));
        scrollTo(diagram.scale().of(spot).translate(fixed.getNegated()));
    }

    /** Brings a part of the plan to the middle, unless it can be seen already. */
    void reveal(Box box) {
        Rectangle wanted = diagram.scale().of(box);
        Dimension window = window();
        if (!new Rectangle(canvas.getViewport().getViewLocation(), window).contains(wanted)) {
            untouched = false;
            scrollTo(wanted.getCenter().translate(-window.width / 2, -window.height / 2));
        }
    }

    private Dimension window() {
        return new Dimension(canvas.getClientArea().width, canvas.getClientArea().height);
    }

    private void scrollTo(Point corner) {
        canvas.getLightweightSystem().getUpdateManager().performValidation();
        canvas.getViewport().setViewLocation(corner);
    }
}
