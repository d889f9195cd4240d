package org.railbench.ui.diagram.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.railbench.ui.diagram.figures.ShapesFigure;

/** Something on the plan that can be selected. */
public abstract class ShapesPart extends AbstractGraphicalEditPart {
    public final PlanPart planPart() {
        return (PlanPart) getParent();
    }

    @Override
    protected final IFigure createFigure() {
        return new ShapesFigure();
    }

    public final ShapesFigure shapesFigure() {
        return (ShapesFigure) getFigure();
    }

    @Override
    protected abstract void refreshVisuals();

    @Override
    public final void setSelected(int value) {
        super.setSelected(value);
        if (getParent() != null) {
            refreshVisuals();
        }
    }
}
