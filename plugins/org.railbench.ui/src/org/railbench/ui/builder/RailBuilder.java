package org.railbench.ui.builder;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceVisitor;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.railbench.ui.document.ProblemMarkers;
import org.railbench.ui.projects.Editors;

/** Keeps the Problems view current. Files speak of stations in their folder, so a change rechecks the whole folder. */
public final class RailBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.railbench.ui.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = new ArrayList<>();
        for (IContainer folder : foldersToCheck(kind == FULL_BUILD ? null : getDelta(getProject()))) {
            for (IResource member : folder.exists() ? folder.members() : new IResource[0]) {
                if (isRailFile(member)) {
                    files.add((IFile) member);
                }
            }
        }
        SubMonitor progress = SubMonitor.convert(monitor, "Checking stations", files.size());
        for (IFile file : files) {
            if (progress.isCanceled()) {
                forgetLastBuiltState();
                throw new OperationCanceledException();
            }
            ProblemMarkers.refresh(file);
            progress.worked(1);
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    /** The builder only reads, so it need not hold up a save. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    private Set<IContainer> foldersToCheck(IResourceDelta delta) throws CoreException {
        Set<IContainer> folders = new LinkedHashSet<>();
        IResourceVisitor collector = resource -> {
            if (isRailFile(resource)) {
                folders.add(resource.getParent());
            }
            return true;
        };
        if (delta == null) {
            getProject().accept(collector);
        } else {
            delta.accept(change -> collector.visit(change.getResource()));
        }
        return folders;
    }

    private static boolean isRailFile(IResource resource) {
        return resource instanceof IFile file && Editors.isRailFile(file);
    }
}
