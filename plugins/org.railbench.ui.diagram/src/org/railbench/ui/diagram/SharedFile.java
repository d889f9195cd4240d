package org.railbench.ui.diagram;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** The file under an editor, as the platform's buffer has it: saved or not, changed on the disk, moved or deleted. */
final class SharedFile implements IFileBufferListener {
    private final IEditorPart editor;
    private final IFile file;
    private final ITextFileBuffer buffer;
    private final Runnable dirtyChanged;

    /** The buffer must be connected for as long as this lives. */
    SharedFile(IEditorPart editor, IFile file, Runnable dirtyChanged) {
        this.editor = editor;
        this.file = file;
        this.dirtyChanged = dirtyChanged;
        buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
    }

    void close() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    }

    boolean isDirty() {
        return buffer.isDirty();
    }

    /** Unsaved changes live on while any other editor shows the file. */
    boolean hasOtherEditor() {
        return editor.getSite().getPage().findEditors(editor.getEditorInput(), null, IWorkbenchPage.MATCH_INPUT).length
                > 1;
    }

    void save(IProgressMonitor monitor) {
        Shell shell = editor.getSite().getShell();
        if (!buffer.isSynchronized()
                && !MessageDialog.openQuestion(
                        shell, "Save", file.getName() + " has changed on the disk. Overwrite those changes?")) {
            monitor.setCanceled(true);
            return;
        }
        try {
            buffer.commit(monitor, true);
        } catch (CoreException failure) {
            monitor.setCanceled(true);
            ErrorDialog.openError(shell, "Save", file.getName() + " could not be saved.", failure.getStatus());
        }
    }

    /** The buffer reloads by itself once the workspace knows of a change. */
    void lookAtDisk() {
        if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
            Job.createSystem("Refreshing", (ICoreRunnable) monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor))
                    .schedule();
        }
    }

    private void whenOurs(IFileBuffer changed, Runnable reaction) {
        if (changed == buffer) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(reaction);
        }
    }

    @Override
    public void dirtyStateChanged(IFileBuffer changed, boolean dirty) {
        whenOurs(changed, dirtyChanged);
    }

    @Override
    public void underlyingFileMoved(IFileBuffer changed, IPath path) {
        IWorkbenchPage page = editor.getSite().getPage();
        whenOurs(
                changed,
                () -> SafeRunner.run(() -> {
                    if (page.getReference(editor) != null) {
                        page.openEditor(
                                new FileEditorInput(
                                        file.getWorkspace().getRoot().getFile(path)),
                                DiagramEditor.ID,
                                false,
                                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
                        page.closeEditor(editor, true);
                    }
                }));
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer changed) {
        IWorkbenchPage page = editor.getSite().getPage();
        whenOurs(changed, () -> page.closeEditor(editor, false));
    }

    // The text itself is followed through the live document.

    @Override
    public void bufferCreated(IFileBuffer changed) {}

    @Override
    public void bufferDisposed(IFileBuffer changed) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer changed) {}

    @Override
    public void bufferContentReplaced(IFileBuffer changed) {}

    @Override
    public void stateChanging(IFileBuffer changed) {}

    @Override
    public void stateValidationChanged(IFileBuffer changed, boolean validated) {}

    @Override
    public void stateChangeFailed(IFileBuffer changed) {}
}
