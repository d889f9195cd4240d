package org.railbench.ui;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The project explorer beside the editors. */
public final class RailbenchPerspective implements IPerspectiveFactory {
    static final String ID = "org.railbench.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.25f, layout.getEditorArea());
        // No menu would bring it back.
        layout.getViewLayout(IPageLayout.ID_PROJECT_EXPLORER).setCloseable(false);
    }
}
