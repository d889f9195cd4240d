package org.railbench.ui.monitor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.panel.EventsView;
import org.railbench.ui.monitor.panel.PanelView;
import org.railbench.ui.monitor.panel.QueueView;
import org.railbench.ui.monitor.scenario.ScenarioView;
import org.railbench.ui.projects.Editors;

/** The Commissioning perspective: the panel across the top, and under it the routes and the tools for the bus. */
public final class CommissioningPerspective implements IPerspectiveFactory {

    public static final String ID = "org.railbench.ui.monitor.perspective";
    static final String ENGINEERING = "org.railbench.ui.perspective";
    private static final String PREFIX = "org.railbench.ui.monitor.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.createFolder("live", IPageLayout.LEFT, 0.6f, layout.getEditorArea())
                .addView(PanelView.ID);
        // The mode must stay in view, and nobody should control a station blind.
        layout.getViewLayout(PanelView.ID).setCloseable(false);
        IFolderLayout operating = layout.createFolder("operating", IPageLayout.BOTTOM, 0.56f, "live");
        operating.addView(QueueView.ID);
        operating.addView(EventsView.ID);
        IFolderLayout tools = layout.createFolder("tools", IPageLayout.RIGHT, 0.38f, "operating");
        tools.addView(ScenarioView.ID);
        Stream.of("modules", "trace", "wiring", "consist").map(PREFIX::concat).forEach(tools::addView);
    }

    /** Switches to this perspective, on the station or scenario that was being edited. */
    static void enter(IWorkbenchPage page) {
        if (!page.getPerspective().getId().equals(ID)) {
            Optional<IFile> edited = Editors.activeFile(page);
            edited.ifPresent(Catalogue.get()::prefer);
            switchTo(ID, page);
            edited.ifPresent(file -> Catalogue.get().refresh(() -> {
                if (page.findView(ScenarioView.ID) instanceof ScenarioView view) {
                    view.turnTo(file);
                }
            }));
        }
    }

    static void switchTo(String id, IWorkbenchPage page) {
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        // The focus may have stayed on a control that is now hidden, and then no key would work.
        Optional.<IWorkbenchPart>ofNullable(id.equals(ID) ? page.findView(PanelView.ID) : page.getActiveEditor())
                .or(() -> Optional.ofNullable(page.getActivePart()))
                .ifPresent(part -> {
                    page.activate(part);
                    part.setFocus();
                });
    }
}
