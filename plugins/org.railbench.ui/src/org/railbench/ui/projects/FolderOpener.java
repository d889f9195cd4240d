package org.railbench.ui.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.railbench.signing.internal.FileProblems;

/** Opens a folder or file from the disk where it is. A folder may be large, so it is read in the background. */
public final class FolderOpener extends Job {
    private final Path requested;
    private final IWorkbenchPage page;

    private FolderOpener(Path requested, IWorkbenchPage page) {
        super("Opening " + requested);
        this.requested = requested;
        this.page = page;
    }

    /** Opens a file within its folder, or a folder with its first station, or failing that its first .rail file. */
    public static void open(Path requested, IWorkbenchPage page) {
        new FolderOpener(requested, page).schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Path path = requested.toRealPath();
            IResource shown =
                    Files.isDirectory(path) ? firstOf(Projects.open(path, monitor)) : Projects.fileAt(path, monitor);
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(shown));
            return Status.OK_STATUS;
        } catch (IOException failure) {
            return Status.error(FileProblems.describe(failure));
        } catch (CoreException failure) {
            return failure.getStatus();
        }
    }

    private void show(IResource resource) {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        if (page.findView(ProjectsView.ID) instanceof ISetSelectionTarget projects) {
            projects.selectReveal(new StructuredSelection(resource));
        }
        if (resource instanceof IFile file) {
            Editors.open(page, file);
        }
    }

    private static IResource firstOf(IContainer folder) throws CoreException {
        List<IFile> files = Arrays.stream(folder.members())
                .filter(member -> member instanceof IFile file && Editors.isRailFile(file))
                .map(IFile.class::cast)
                .toList();
        return files.stream()
                .filter(Editors::holdsStation)
                .findFirst()
                .or(files.stream()::findFirst)
                .map(IResource.class::cast)
                .orElse(folder);
    }
}
