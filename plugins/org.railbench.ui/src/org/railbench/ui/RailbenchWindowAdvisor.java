package org.railbench.ui;

import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the window, and keeps the active editor's name in its title. */
final class RailbenchWindowAdvisor extends WorkbenchWindowAdvisor implements IPartListener2 {
    private static final String TITLE = "Railbench";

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
        configurer.setInitialSize(new Point(1200, 800));
        configurer.setShowCoolBar(false);
        configurer.getWindow().getPartService().addPartListener(this);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        updateTitle();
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
