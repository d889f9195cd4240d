package org.railbench.ui.projects;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.railbench.ui.builder.RailNature;

/**
 * The open projects. A project is a plain folder anywhere on the disk. Each is linked into one hidden workspace
 * project, so that the platform writes none of its own files into it.
 */
public final class Projects {
    private static final String HOLDER = "Projects";

    private Projects() {}

    /** The parent of all open projects. */
    public static IProject holder() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(HOLDER);
    }

    /** Returns whether the workspace is new. */
    public static boolean prepare() throws CoreException {
        IProject holder = holder();
        boolean isNew = !holder.exists();
        if (isNew) {
            holder.create(null);
        }
        holder.open(null);
        RailNature.addTo(holder);
        return isNew;
    }

    /** The folder in the workspace, up to date: as part of a project that is open already, or else as a new one. */
    static IContainer open(Path realPath, IProgressMonitor monitor) throws CoreException {
        IPath location = IPath.fromPath(realPath);
        for (IContainer known : holder().getWorkspace().getRoot().findContainersForLocationURI(realPath.toUri())) {
            if (known.getProject() != null && known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_INFINITE, monitor);
                return known;
            }
        }
        String name = location.isRoot() ? "root" : location.lastSegment();
        IFolder folder = holder().getFolder(name);
        for (int copy = 2; holder().findMember(folder.getName()) != null; copy++) {
            folder = holder().getFolder(name + " (" + copy + ")");
        }
        folder.createLink(location, IResource.NONE, monitor);
        return folder;
    }

    /** A file from the disk in the workspace, whose folder is opened as a project if need be. */
    public static IFile fileAt(Path file, IProgressMonitor monitor) throws CoreException, IOException {
        Path path = file.toRealPath();
        return open(path.getParent(), monitor).getFile(IPath.fromPath(path.getFileName()));
    }

    /** The project that a file or folder belongs to. */
    public static IResource containing(IResource resource) {
        IResource project = resource;
        while (!(project instanceof IProject) && !holder().equals(project.getParent())) {
            project = project.getParent();
        }
        return project;
    }

    /** Shows files that were written behind the workspace's back. */
    public static void refresh(Path folder) throws CoreException {
        for (IContainer known : holder().getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
            (known.exists() ? known : containing(known)).refreshLocal(IResource.DEPTH_INFINITE, null);
        }
    }
}
