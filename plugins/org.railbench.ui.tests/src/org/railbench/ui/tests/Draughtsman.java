package org.railbench.ui.tests;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.actions.ActionFactory;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Key;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;
import org.railbench.ui.diagram.DiagramEditor;
import org.railbench.ui.diagram.editparts.PlanPart;
import org.railbench.ui.diagram.editparts.ShapesPart;
import org.railbench.ui.diagram.model.Diagram;

/** Works the layout editor through its palette, and through mouse and key events on its canvas. */
record Draughtsman(DiagramEditor editor) {
    static Draughtsman at(TestProject project, IFile file) throws CoreException {
        Draughtsman draughtsman = new Draughtsman((DiagramEditor) project.open(file, DiagramEditor.ID));
        Ui.page().toggleZoom(Ui.page().getReference(draughtsman.editor));
        draughtsman.settle();
        return draughtsman;
    }

    GraphicalViewer viewer() {
        return editor.getAdapter(GraphicalViewer.class);
    }

    Diagram diagram() {
        return editor.diagram();
    }

    String text() {
        return diagram().live().document().get();
    }

    ShapesPart part(Object model) {
        return ((PlanPart) viewer().getContents()).partOf(model).orElseThrow();
    }

    Symbol symbol(ElementKind kind, String name) {
        return diagram().plan().symbol(new Key(kind, name)).orElseThrow();
    }

    Spot port(ElementKind kind, String name, TrackPort port) {
        return symbol(kind, name).legs().stream()
                .filter(leg -> leg.end().port() == port)
                .findFirst()
                .orElseThrow()
                .port();
    }

    void settle() {
        Ui.waitUntil("the diagram shows the text", diagram()::isCurrent);
        Ui.flush();
    }

    Draughtsman take(String tool) {
        PaletteViewer palette = viewer().getEditDomain().getPaletteViewer();
        List<?> groups = palette.getPaletteRoot().getChildren();
        palette.setActiveTool(groups.stream()
                .flatMap(group -> ((List<?>) ((PaletteContainer) group).getChildren()).stream())
                .map(ToolEntry.class::cast)
                .filter(entry -> entry.getLabel().equals(tool))
                .findFirst()
                .orElseThrow());
        return this;
    }

    void click(Spot at) {
        drag(at, at);
    }

    void drag(Spot from, Spot to) {
        mouse(SWT.MouseMove, from, 0);
        mouse(SWT.MouseDown, from, 0);
        if (!from.equals(to)) {
            mouse(SWT.MouseMove, from.midwayTo(to), SWT.BUTTON1);
            mouse(SWT.MouseMove, to, SWT.BUTTON1);
        }
        mouse(SWT.MouseUp, to, SWT.BUTTON1);
        settle();
    }

    void press(int key) {
        Event event = new Event();
        event.keyCode = key;
        event.character = key < SWT.KEYCODE_BIT ? (char) key : 0;
        viewer().getControl().notifyListeners(SWT.KeyDown, event);
    }

    void pressButton(String label) {
        new Widgets(viewer().getControl().getParent())
                .all(ToolBar.class).stream()
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .filter(item -> item.getText().equals(label))
                        .findFirst()
                        .orElseThrow()
                        .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Runs what the Edit menu would, while the diagram is the active editor. */
    void run(ActionFactory command) {
        Ui.page().activate(editor);
        Ui.flush();
        editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(command.getId())
                .run();
    }

    private void mouse(int type, Spot at, int held) {
        Point point = diagram().scale().of(at);
        ((PlanPart) viewer().getContents()).getFigure().translateToAbsolute(point);
        Event event = new Event();
        event.x = point.x;
        event.y = point.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = held;
        viewer().getControl().notifyListeners(type, event);
    }
}
