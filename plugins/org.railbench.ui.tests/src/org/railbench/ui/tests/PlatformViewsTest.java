package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.ui.document.ProblemMarkers;
import org.railbench.ui.projects.Editors;

/** Problems and Properties, which are Eclipse's own views. */
class PlatformViewsTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void everyProblemHasAnIconAndRoomForItsDescription() throws Exception {
        project.lhota();
        project.file("broken.rail", "station Broken {\n");
        Tree tree = Widgets.ofView(IPageLayout.ID_PROBLEM_VIEW).first(Tree.class);
        Ui.waitUntil("errors and warnings are listed", () -> tree.getItemCount() == 2);
        ((TreeViewer) Ui.page().findView(IPageLayout.ID_PROBLEM_VIEW).getSite().getSelectionProvider()).expandAll();
        for (TreeItem group : tree.getItems()) {
            List<TreeItem> rows = new ArrayList<>(List.of(group));
            rows.addAll(List.of(group.getItems()));
            for (TreeItem row : rows) {
                assertNotNull(row.getImage(), row.getText());
                // The square that stands for a missing image is smaller.
                assertEquals(16, row.getImage().getBounds().width, row.getText());
            }
        }
        assertTrue(2 * tree.getColumn(0).getWidth() > tree.getClientArea().width);
    }

    @Test
    void aProblemInAClosedFileOutlastsTheSearchForItsFixes() throws Exception {
        IFile file = project.file("typo.rail", "station Typo {\n    track A\n    connect A -- b\n}\n");
        Ui.waitForJobs();
        IMarker problem = file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)[0];
        assertEquals(1, IDE.getMarkerHelpRegistry().getResolutions(problem).length);
        Ui.waitForJobs();
        assertTrue(problem.exists());
    }

    @Test
    void aFileHasNoProperties() throws Exception {
        IFile file = project.lhota();
        for (Object selected : List.of(file, file.getParent(), project.open(file, Editors.TEXT))) {
            assertNull(Adapters.adapt(selected, IPropertySource.class));
        }
    }
}
