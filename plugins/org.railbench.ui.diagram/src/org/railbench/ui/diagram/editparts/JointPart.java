package org.railbench.ui.diagram.editparts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railbench.interlocking.Link;
import org.railbench.plan.Ink;
import org.railbench.plan.Shape;
import org.railbench.ui.diagram.model.Light;

/** A connection. The elements draw its rail; it draws the section joint, and can be dragged and deleted. */
public final class JointPart extends ShapesPart {

    @Override
    protected void refreshVisuals() {
        planPart().jointOf((Link) getModel()).ifPresent(joint -> {
            List<Shape> handles = new ArrayList<>(joint.marks());
            handles.add(new Shape.Stroke(Ink.RAIL, joint.path()));
            shapesFigure().show(joint.marks(), handles, planPart().diagram().scale());
            shapesFigure()
                    .light(
                            getSelected() == SELECTED_NONE
                                    ? Map.of()
                                    : handles.stream()
                                            .collect(Collectors.toMap(shape -> shape, shape -> Light.SELECTED)));
        });
    }
}
