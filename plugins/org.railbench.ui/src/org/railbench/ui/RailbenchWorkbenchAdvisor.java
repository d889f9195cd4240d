package org.railbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.statushandlers.StatusManager;
import org.railbench.ui.projects.Example;
import org.railbench.ui.projects.FolderOpener;
import org.railbench.ui.projects.Projects;

/** Ties the workbench to the workspace, from start to shutdown. */
final class RailbenchWorkbenchAdvisor extends WorkbenchAdvisor {
    private Optional<Path> requested;

    RailbenchWorkbenchAdvisor(Optional<Path> requested) {
        this.requested = requested;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IdeSupport.declareImages(configurer);
        IdeSupport.registerAdapters();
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
    public void preStartup() {
        try {
            boolean firstStart = Projects.prepare();
            if (firstStart && requested.isEmpty()) {
                requested = Optional.of(firstExample());
            }
        } catch (CoreException | IOException e) {
            StatusManager.getManager()
                    .handle(Status.error("Cannot prepare the workspace", e), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    @Override
    public void postStartup() {
        requested.ifPresent(path -> FolderOpener.open(
                path, PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage()));
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG);
        }
    }

    /** A copy in the workspace, since the user has not yet said where projects go. */
    private static Path firstExample() throws IOException {
        Path folder = Platform.getLocation().toPath().resolve("examples").resolve(Example.LHOTA.name());
        if (!Files.exists(folder)) {
            Example.LHOTA.copyTo(folder);
        }
        return folder;
    }
}
