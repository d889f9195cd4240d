package org.railbench.ui;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.railbench.ui.projects.Editors;

/** Sets up the window, keeps the active editor's name in its title, and its partner in view. */
final class RailbenchWindowAdvisor extends WorkbenchWindowAdvisor implements IPartListener2 {
    private static final String TITLE = "Railbench";

    /** Menu items and buttons that the platform adds unasked. */
    private static final List<String> STRAY_ACTIONS = List.of(
            "org.eclipse.ui.actionSet.keyBindings",
            "org.eclipse.ui.actionSet.openFiles",
            "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
            "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo",
            "org.eclipse.ui.edit.text.actionSet.navigation");

    RailbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new RailbenchMenus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setTitle(TITLE);
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
        configurer.setShowProgressIndicator(true);
        configurer.getWindow().getPartService().addPartListener(this);
        configurer.getWindow().getPartService().addPartListener(new ProblemColumns());
    }

    @Override
    public void postWindowOpen() {
        hideStrayActions();
        getWindowConfigurer().getWindow().addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                hideStrayActions();
            }

            @Override
            public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
                if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
                    hideStrayActions();
                }
            }
        });
    }

    private void hideStrayActions() {
        STRAY_ACTIONS.forEach(getWindowConfigurer().getWindow().getActivePage()::hideActionSet);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        updateTitle();
        if (part.getPart(false) instanceof IEditorPart editor) {
            // Later, as editors may be being closed or moved just now.
            Display.getCurrent().asyncExec(() -> {
                if (part.getPart(false) == editor
                        && !PlatformUI.getWorkbench().isClosing()
                        && part.getPage().getActivePart() == editor) {
                    Editors.showPartner(editor);
                }
            });
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        updateTitle();
    }

    private void updateTitle() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        getWindowConfigurer().setTitle(editor == null ? TITLE : editor.getTitle() + " - " + TITLE);
    }
}
