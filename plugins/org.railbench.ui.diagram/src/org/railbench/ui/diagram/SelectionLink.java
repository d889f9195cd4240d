package org.railbench.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.railbench.interlocking.ElementKind;
import org.railbench.model.rail.Kind;
import org.railbench.plan.Key;
import org.railbench.plan.Symbol;
import org.railbench.ui.diagram.editparts.PlanPart;
import org.railbench.ui.diagram.editparts.ShapesPart;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.Selections;

/** Keeps the diagram's selection in step with the text and the tables. */
final class SelectionLink implements BiConsumer<Object, List<ElementSelection>> {
    private final GraphicalViewer viewer;
    private final Diagram diagram;
    private final Zoom zoom;

    SelectionLink(GraphicalViewer viewer, Diagram diagram, Zoom zoom) {
        this.viewer = viewer;
        this.diagram = diagram;
        this.zoom = zoom;
        viewer.addSelectionChangedListener(event -> publish());
        Selections.addListener(this);
        viewer.getControl().addDisposeListener(event -> Selections.removeListener(this));
    }

    /** Typing in the text can drop a selected part; only what the user does in the diagram is passed on. */
    private void publish() {
        if (viewer.getControl().isFocusControl()) {
            Selections.publish(
                    this,
                    ShapesPart.modelsOf(viewer.getSelectedEditParts(), Key.class).stream()
                            .map(key -> new ElementSelection(
                                    diagram.live().file(),
                                    stationName(),
                                    Kind.valueOf(key.kind().name()),
                                    key.name()))
                            .toList());
        }
    }

    private String stationName() {
        return diagram.picture().map(Picture::stationName).orElse("");
    }

    @Override
    public void accept(Object source, List<ElementSelection> selection) {
        List<ElementSelection> here = selection.stream()
                .filter(each -> each.file().equals(diagram.live().file()))
                .toList();
        if (here.isEmpty() && !selection.isEmpty()) {
            return;
        }
        diagram.lightRoutes(here.stream()
                .filter(each -> each.kind() == Kind.ROUTE)
                .map(ElementSelection::name)
                .toList());
        if (source == this) {
            return;
        }
        List<Key> keys = here.stream().flatMap(this::keysOf).toList();
        if (!here.isEmpty() && !here.get(0).station().equals(stationName())) {
            diagram.selectSoon(keys);
            diagram.showStation(here.get(0).station());
            return;
        }
        select(keys);
        keys.stream()
                .flatMap(key -> diagram.plan().symbol(key).stream())
                .map(Symbol::bounds)
                .findFirst()
                .or(diagram.lighting()::extent)
                .ifPresent(zoom::reveal);
    }

    private Stream<Key> keysOf(ElementSelection selection) {
        Key section = new Key(ElementKind.SECTION, selection.name());
        if (selection.kind() == Kind.SECTION && diagram.plan().symbol(section).isEmpty()) {
            return diagram.plan().elementsOf(selection.name()).stream();
        }
        return Arrays.stream(ElementKind.values())
                .filter(kind -> kind.name().equals(selection.kind().name()))
                .map(kind -> new Key(kind == ElementKind.CONSENT ? ElementKind.LINE : kind, selection.name()));
    }

    void select(List<Key> keys) {
        PlanPart plan = (PlanPart) viewer.getContents();
        viewer.setSelection(new StructuredSelection(
                keys.stream().flatMap(key -> plan.partOf(key).stream()).toList()));
    }
}
