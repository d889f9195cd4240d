package org.railbench.ui.diagram;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.editparts.FreeformGraphicalRootEditPart;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Span;
import org.railbench.plan.Key;
import org.railbench.ui.diagram.editparts.PlanPart;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.Selections;
import org.railbench.ui.editor.OutlinePage;

/** The layout editor: a scheme plan of the same document that the text editor shows. */
public final class DiagramEditor extends EditorPart {
    public static final String ID = "org.railbench.ui.diagram.editor";

    private final GraphicalViewer viewer = new ScrollingGraphicalViewer();
    private Diagram diagram;
    private SharedFile file;
    private Header header;
    private Zoom zoom;
    private SelectionLink selection;
    private UndoRedoActionGroup history;
    private PropertySheetPage properties;
    private OutlinePage outline;
    private Picture shown;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput inWorkspace) || !inWorkspace.exists()) {
            throw new PartInitException(input.getName() + " is not a file of an open project.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        diagram = new Diagram(inWorkspace.getFile());
        file = new SharedFile(this, inWorkspace.getFile(), () -> firePropertyChange(PROP_DIRTY));
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 1).applyTo(page);
        header = new Header(page, diagram);
        EditDomain domain = createDomain(page);
        FigureCanvas canvas = (FigureCanvas) viewer.createControl(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(canvas);
        domain.addViewer(viewer);
        viewer.setRootEditPart(new FreeformGraphicalRootEditPart());
        viewer.setContents(new PlanPart(diagram));
        zoom = new Zoom(canvas, diagram);
        selection = new SelectionLink(viewer, diagram, zoom);
        getSite().setSelectionProvider(viewer);
        offer(new DiagramActions(viewer, diagram, zoom));
        diagram.addListener(this::refresh);
        refresh();
    }

    private static EditDomain createDomain(Composite page) {
        EditDomain domain = new EditDomain();
        // The document keeps the history, so the stack keeps none.
        domain.setCommandStack(new CommandStack() {
            @Override
            public void execute(Command command) {
                if (command != null && command.canExecute()) {
                    command.execute();
                }
            }
        });
        PaletteViewer palette = new PaletteViewer();
        Control control = palette.createControl(page);
        int width = FigureUtilities.getTextWidth("Level crossing", JFaceResources.getDialogFont()) + 50;
        GridDataFactory.fillDefaults().hint(width, 0).applyTo(control);
        domain.setPaletteRoot(Palette.create());
        domain.setPaletteViewer(palette);
        return domain;
    }

    private void offer(DiagramActions actions) {
        header.offer(actions);
        viewer.setKeyHandler(actions);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(actions::fillMenu);
        viewer.setContextMenu(menu);
        IActionBars bars = getEditorSite().getActionBars();
        history =
                new UndoRedoActionGroup(getSite(), diagram.live().undoManager().getUndoContext(), true);
        IAction selectAll = actions.selectAll();
        // All layout editors of a window share their action bars.
        viewer.getControl().addListener(SWT.FocusIn, event -> {
            history.fillActionBars(bars);
            bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
            bars.updateActionBars();
        });
    }

    private void refresh() {
        if (viewer.getControl() == null || viewer.getControl().isDisposed()) {
            return;
        }
        Picture before = shown;
        shown = diagram.picture().orElse(null);
        viewer.getContents().refresh();
        header.refresh();
        if (shown == before) {
            return;
        }
        if (before == null
                || before.station().isPresent() && !before.stationName().equals(shown.stationName())) {
            zoom.fitNextPicture();
        }
        zoom.fitAtFirst();
        if (outline != null) {
            outline.update();
        }
        List<Key> wanted = diagram.takeWantedSelection();
        if (!wanted.isEmpty()) {
            selection.select(wanted);
        }
        if (properties != null
                && properties.getControl() != null
                && !properties.getControl().isDisposed()) {
            properties.selectionChanged(this, viewer.getSelection());
        }
    }

    private void reveal(RailDocument document, Span name) {
        Selections.publish(
                outline,
                ElementSelection.at(diagram.live().file(), document, name.offset()).stream()
                        .toList());
    }

    public Diagram diagram() {
        return diagram;
    }

    /** What the strip above the plan says. */
    public String message() {
        return header.message();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class) {
            properties = new PropertySheetPage();
            return type.cast(properties);
        }
        if (type == IContentOutlinePage.class) {
            if (outline == null || outline.isDisposed()) {
                outline = new OutlinePage(() -> diagram.picture().map(Picture::document), this::reveal);
            }
            return type.cast(outline);
        }
        return type == GraphicalViewer.class ? type.cast(viewer) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
        file.lookAtDisk();
    }

    @Override
    public boolean isDirty() {
        return file != null && file.isDirty();
    }

    @Override
    public boolean isSaveOnCloseNeeded() {
        return isDirty() && !file.hasOtherEditor();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        file.save(monitor);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("Save As belongs to the text editor.");
    }

    @Override
    public void dispose() {
        if (history != null) {
            history.dispose();
            viewer.getEditDomain().setActiveTool(null);
        }
        if (diagram != null) {
            file.close();
            diagram.close();
        }
        super.dispose();
    }
}
