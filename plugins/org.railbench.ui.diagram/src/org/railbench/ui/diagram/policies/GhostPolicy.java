package org.railbench.ui.diagram.policies;

import java.util.List;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.editparts.PlanPart;
import org.railbench.ui.diagram.figures.Ghost;
import org.railbench.ui.diagram.model.Diagram;

/** A policy that previews its command. */
abstract class GhostPolicy extends GraphicalEditPolicy {
    private Ghost ghost;

    final PlanPart planPart() {
        return (PlanPart) getHost().getViewer().getContents();
    }

    final Diagram diagram() {
        return planPart().diagram();
    }

    final void showGhost(List<Shape> shapes, Spot step) {
        eraseGhost();
        ghost = new Ghost(shapes, diagram().scale(), step);
        addFeedback(ghost);
    }

    final void eraseGhost() {
        if (ghost != null) {
            ghost.getParent().remove(ghost);
            ghost = null;
        }
    }

    @Override
    public final void deactivate() {
        eraseGhost();
        super.deactivate();
    }

    static Spot snapped(Spot spot) {
        return Spot.of(spot.onGrid());
    }
}
