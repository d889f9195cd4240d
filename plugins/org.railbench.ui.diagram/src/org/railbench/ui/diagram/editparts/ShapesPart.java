package org.railbench.ui.diagram.editparts;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.railbench.ui.diagram.figures.ShapesFigure;
import org.railbench.ui.diagram.policies.MovingPolicy;

/** Something on the plan that can be selected. */
public abstract class ShapesPart extends AbstractGraphicalEditPart {
    /** The keys or the links that some edit parts stand for. */
    public static <T> List<T> modelsOf(List<?> parts, Class<T> type) {
        return parts.stream()
                .map(part -> ((EditPart) part).getModel())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public final PlanPart planPart() {
        return (PlanPart) getParent();
    }

    @Override
    protected final IFigure createFigure() {
        return new ShapesFigure();
    }

    @Override
    protected final void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new MovingPolicy());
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
