package org.railbench.ui.document;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Checks a file in the background, without showing in the list of running work. */
final class CheckJob extends Job {
    private final ICoreRunnable work;

    CheckJob(IFile file, ICoreRunnable work) {
        super("Checking " + file.getName());
        this.work = work;
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            work.run(monitor);
            return Status.OK_STATUS;
        } catch (CoreException failure) {
            return failure.getStatus();
        }
    }
}
