package org.railbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Shows a folder from the disk. It is linked into the workspace, so that no project files are written into it. */
final class FolderOpener {
    private static final String PROJECT_NAME = "Folders";

    private FolderOpener() {}

    /** Opens a file within its folder, or a folder with its first .rail file. */
    static void open(Path requested, IWorkbenchPage page) throws CoreException, IOException {
        Path path = requested.toRealPath();
        boolean isFolder = Files.isDirectory(path);
        IFolder folder = link(isFolder ? path : path.getParent());
        Optional<IFile> file = isFolder
                ? firstRailFile(folder)
                : Optional.of(folder.getFile(path.getFileName().toString()));
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
            explorer.selectReveal(new StructuredSelection(file.isPresent() ? file.get() : folder));
        }
        if (file.isPresent()) {
            IDE.openEditor(page, file.get());
        }
    }

    private static IFolder link(Path path) throws CoreException {
        IPath location = IPath.fromPath(path);
        IProject project = openProject();
        String name = location.isRoot() ? "root" : location.lastSegment();
        IFolder folder = project.getFolder(name);
        for (int copy = 2; folder.exists() && !location.equals(folder.getLocation()); copy++) {
            folder = project.getFolder(name + " (" + copy + ")");
        }
        if (folder.exists()) {
            folder.refreshLocal(IResource.DEPTH_INFINITE, null);
        } else {
            folder.createLink(location, IResource.NONE, null);
        }
        return folder;
    }

    private static IProject openProject() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT_NAME);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    private static Optional<IFile> firstRailFile(IFolder folder) throws CoreException {
        return Arrays.stream(folder.members())
                .filter(member -> member instanceof IFile && "rail".equals(member.getFileExtension()))
                .map(IFile.class::cast)
                .findFirst();
    }
}
