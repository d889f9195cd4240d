package org.railbench.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Ties the workbench to the workspace, from start to shutdown. */
final class RailbenchWorkbenchAdvisor extends WorkbenchAdvisor {
    private final Optional<Path> requested;

    RailbenchWorkbenchAdvisor(Optional<Path> requested) {
        this.requested = requested;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        ProjectImages.declareIn(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return RailbenchPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new RailbenchWindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        requested.ifPresent(RailbenchWorkbenchAdvisor::show);
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG);
        }
    }

    private static void show(Path path) {
        try {
            FolderOpener.open(
                    path, PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
        } catch (CoreException | IOException e) {
            StatusManager.getManager()
                    .handle(Status.error("Cannot open " + path, e), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
