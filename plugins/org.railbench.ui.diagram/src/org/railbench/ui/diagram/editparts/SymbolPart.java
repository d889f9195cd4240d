package org.railbench.ui.diagram.editparts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.tools.ConnectionDragCreationTool;
import org.eclipse.ui.views.properties.IPropertySource;
import org.railbench.interlocking.ElementKind;
import org.railbench.plan.Key;
import org.railbench.plan.Shape;
import org.railbench.plan.Symbol;
import org.railbench.ui.diagram.commands.RenameCommand;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Light;
import org.railbench.ui.diagram.model.Lighting;

/** A track element, signal, level crossing or section name. */
public final class SymbolPart extends ShapesPart {

    public Key key() {
        return (Key) getModel();
    }

    /** A drag from an open end connects it, and any other moves the selection. */
    @Override
    public DragTracker getDragTracker(Request request) {
        if (request instanceof LocationRequest at
                && planPart().openEndAt(at.getLocation(), 1.2).isPresent()) {
            return new ConnectionDragCreationTool();
        }
        return super.getDragTracker(request);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            rename();
        }
    }

    /** Lets the user type a new name over the old one. */
    public void rename() {
        if (planPart().diagram().breakage().isEmpty()) {
            new NameEditor(this).show();
        }
    }

    @Override
    public Command getCommand(Request request) {
        if (request instanceof DirectEditRequest edit) {
            return new RenameCommand(
                    planPart().diagram(), key(), (String) edit.getCellEditor().getValue());
        }
        return super.getCommand(request);
    }

    @Override
    @SuppressWarnings("rawtypes")
    public Object getAdapter(Class type) {
        return type == IPropertySource.class && getParent() != null
                ? new SymbolProperties(planPart().diagram(), key())
                : super.getAdapter(type);
    }

    @Override
    protected void refreshVisuals() {
        Diagram diagram = planPart().diagram();
        planPart().plan().symbol(key()).ifPresent(symbol -> {
            List<Shape> shapes = symbol.shapes();
            shapesFigure().show(shapes, shapes, diagram.scale());
            shapesFigure().claim(symbol.core());
            shapesFigure().light(lights(symbol, diagram.lighting()));
            shapesFigure()
                    .flag(diagram.picture()
                            .map(picture -> picture.problems().get(key()))
                            .orElse(List.of()));
        });
    }

    private Map<Shape, Light> lights(Symbol symbol, Lighting lighting) {
        Map<Shape, Light> lights = new HashMap<>();
        symbol.legs().forEach(leg -> lighting.of(leg.end()).ifPresent(light -> lights.put(leg.rail(), light)));
        lighting.of(key()).ifPresent(light -> symbol.marks().forEach(mark -> lights.put(mark, light)));
        boolean sectionSelected = planPart()
                .plan()
                .sectionOf(key())
                .flatMap(name -> planPart().partOf(new Key(ElementKind.SECTION, name)))
                .filter(section -> section.getSelected() != SELECTED_NONE)
                .isPresent();
        if (getSelected() != SELECTED_NONE || sectionSelected) {
            symbol.shapes().forEach(shape -> lights.put(shape, Light.SELECTED));
        }
        return lights;
    }

    @Override
    protected void fireSelectionChanged() {
        super.fireSelectionChanged();
        if (key().kind() == ElementKind.SECTION && getParent() != null) {
            planPart()
                    .plan()
                    .elementsOf(key().name())
                    .forEach(member -> planPart().partOf(member).ifPresent(ShapesPart::refreshVisuals));
        }
    }
}
