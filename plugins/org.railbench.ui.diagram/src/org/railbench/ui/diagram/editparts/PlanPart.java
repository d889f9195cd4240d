package org.railbench.ui.diagram.editparts;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.railbench.interlocking.Link;
import org.railbench.plan.Joint;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;
import org.railbench.ui.diagram.figures.Sheet;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.policies.ConnectingPolicy;
import org.railbench.ui.diagram.policies.PlacingPolicy;

/** The whole plan. Its children stand for keys and links, which outlast the text's every new parse. */
public final class PlanPart extends AbstractGraphicalEditPart {
    private Map<Link, Joint> joints = Map.of();
    private Plan shown;

    public PlanPart(Diagram diagram) {
        setModel(diagram);
    }

    public Diagram diagram() {
        return (Diagram) getModel();
    }

    @Override
    protected IFigure createFigure() {
        return new Sheet();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new PlacingPolicy());
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectingPolicy());
    }

    @Override
    protected EditPart createChild(Object model) {
        ShapesPart part = model instanceof Key ? new SymbolPart() : new JointPart();
        part.setModel(model);
        return part;
    }

    /** GEF compares models by identity first, and is slow when that fails, so those it knows are handed back. */
    @Override
    protected List<Object> getModelChildren() {
        return Stream.<Object>concat(
                        shown.symbols().stream().map(Symbol::key),
                        shown.joints().stream().map(Joint::link))
                .map(model -> partOf(model).map(EditPart::getModel).orElse(model))
                .toList();
    }

    public Optional<ShapesPart> partOf(Object model) {
        return Optional.ofNullable(
                (ShapesPart) getViewer().getEditPartRegistry().get(model));
    }

    Plan plan() {
        return shown;
    }

    Optional<Joint> jointOf(Link link) {
        return Optional.ofNullable(joints.get(link));
    }

    @Override
    public void refresh() {
        ((Sheet) getFigure()).show(diagram().scale(), diagram().breakage().isPresent());
        if (shown != diagram().plan()) {
            shown = diagram().plan();
            joints = shown.joints().stream().collect(Collectors.toMap(Joint::link, joint -> joint));
            dropVanished();
            refreshChildren();
        }
        for (Object child : getChildren()) {
            ((ShapesPart) child).refreshVisuals();
        }
    }

    /** Left to GEF, every part after one that has gone would be moved up past it, one at a time. */
    private void dropVanished() {
        Set<Object> present = new HashSet<>(getModelChildren());
        List<?> parts = getChildren();
        for (Object child : List.copyOf(parts)) {
            if (child instanceof EditPart part && !present.contains(part.getModel())) {
                if (part.getSelected() != SELECTED_NONE) {
                    getViewer().deselect(part);
                }
                removeChild(part);
            }
        }
    }

    /** Where on the plan a point of the canvas lies. */
    public Spot spotAt(Point onCanvas) {
        Point point = onCanvas.getCopy();
        getFigure().translateToRelative(point);
        return diagram().scale().spotAt(point);
    }

    /** The open end that a point of the canvas is at, within so many times the pointer's usual reach. */
    public Optional<Symbol.Leg> openEndAt(Point onCanvas, double slack) {
        Spot spot = spotAt(onCanvas);
        return shown.symbols().stream()
                .flatMap(symbol -> symbol.legs().stream())
                .filter(leg -> leg.open()
                        && leg.port().distanceTo(spot)
                                <= slack * diagram().scale().reach())
                .min(Comparator.comparingDouble(leg -> leg.port().distanceTo(spot)));
    }
}
