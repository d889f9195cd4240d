package org.railbench.ui.diagram;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.KeyHandler;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.railbench.interlocking.Link;
import org.railbench.plan.Key;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.commands.DeriveRoutesCommand;
import org.railbench.ui.diagram.commands.LayoutCommand;
import org.railbench.ui.diagram.editparts.ShapesPart;
import org.railbench.ui.diagram.editparts.SymbolPart;
import org.railbench.ui.diagram.model.Diagram;

/** What can be done from the tool bar, the context menu and the keyboard. */
final class DiagramActions extends KeyHandler {
    private static final Map<Integer, Spot> NUDGES = Map.of(
            SWT.ARROW_LEFT,
            new Spot(-1, 0),
            SWT.ARROW_RIGHT,
            new Spot(1, 0),
            SWT.ARROW_UP,
            new Spot(0, -1),
            SWT.ARROW_DOWN,
            new Spot(0, 1));

    private final GraphicalViewer viewer;
    private final Diagram diagram;
    private final Zoom zoom;

    DiagramActions(GraphicalViewer viewer, Diagram diagram, Zoom zoom) {
        this.viewer = viewer;
        this.diagram = diagram;
        this.zoom = zoom;
    }

    void fillToolBar(IContributionManager bar) {
        bar.add(deriveRoutes());
        bar.add(new Separator());
        bar.add(action("−", "Zoom out (-)", () -> zoom.by(1 / Zoom.STEP)));
        bar.add(action("+", "Zoom in (+)", () -> zoom.by(Zoom.STEP)));
        bar.add(action("Fit", "Show the whole station (0)", zoom::fit));
    }

    void fillMenu(IContributionManager menu) {
        IAction rename = action("Rename\tF2", "", this::rename);
        rename.setEnabled(selected(Key.class).size() == 1);
        IAction delete =
                action(selected(Key.class).isEmpty() ? "Disconnect\tDelete" : "Delete\tDelete", "", this::delete);
        delete.setEnabled(!viewer.getSelectedEditParts().isEmpty());
        menu.add(rename);
        menu.add(delete);
        menu.add(action("Properties", "", DiagramActions::showProperties));
        menu.add(new Separator());
        menu.add(deriveRoutes());
        menu.add(action("Lay Out Automatically", "", this::layOut));
        menu.add(action("Fit to Window\t0", "", zoom::fit));
    }

    IAction selectAll() {
        return action(
                "Select All",
                "",
                () -> viewer.setSelection(
                        new StructuredSelection(viewer.getContents().getChildren())));
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        if (NUDGES.containsKey(event.keyCode) && !selected(Key.class).isEmpty()) {
            LayoutCommand.move(diagram, selected(Key.class), NUDGES.get(event.keyCode))
                    .execute();
        } else if (event.keyCode == SWT.F2) {
            rename();
        } else {
            return typed(event.character);
        }
        return true;
    }

    private boolean typed(char character) {
        switch (character) {
            case SWT.DEL, SWT.BS -> delete();
            case '+', '=' -> zoom.by(Zoom.STEP);
            case '-' -> zoom.by(1 / Zoom.STEP);
            case '0' -> zoom.fit();
            default -> {
                return false;
            }
        }
        return true;
    }

    private IAction deriveRoutes() {
        return action(
                "Derive Routes",
                "Add the routes that the layout allows and the table lacks",
                () -> new DeriveRoutesCommand(diagram).execute());
    }

    private void layOut() {
        LayoutCommand.forgetPositions(diagram).execute();
        zoom.fitNextPicture();
    }

    private void rename() {
        List<?> parts = viewer.getSelectedEditParts();
        if (parts.size() == 1 && parts.get(0) instanceof SymbolPart symbol) {
            symbol.rename();
        }
    }

    private void delete() {
        LayoutCommand.delete(diagram, selected(Key.class), selected(Link.class)).execute();
    }

    private static void showProperties() {
        SafeRunner.run(() -> PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .showView(IPageLayout.ID_PROP_SHEET));
    }

    private <T> List<T> selected(Class<T> type) {
        return ShapesPart.modelsOf(viewer.getSelectedEditParts(), type);
    }

    private static IAction action(String text, String tip, Runnable job) {
        IAction action = new Action(text) {
            @Override
            public void run() {
                job.run();
            }
        };
        action.setToolTipText(tip);
        return action;
    }
}
