package org.railbench.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.railbench.ui.projects.ProjectsView;
import org.railbench.ui.tables.ConflictsView;
import org.railbench.ui.tables.RoutesView;
import org.railbench.ui.tables.WiringView;

/** The Engineering perspective: projects and outline on the left, the tables under the editors. */
public final class RailbenchPerspective implements IPerspectiveFactory {
    static final String ID = "org.railbench.ui.perspective";
    static final List<String> VIEWS = List.of(
            ProjectsView.ID,
            IPageLayout.ID_OUTLINE,
            RoutesView.ID,
            ConflictsView.ID,
            WiringView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET);

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("projects", IPageLayout.LEFT, 0.15f, editors).addView(ProjectsView.ID);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.3f, "projects").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.6f, editors);
        List.of(RoutesView.ID, ConflictsView.ID, WiringView.ID, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(tables::addView);
        layout.createFolder("properties", IPageLayout.RIGHT, 0.79f, "tables").addView(IPageLayout.ID_PROP_SHEET);
    }
}
