package org.railbench.ui.document;

import java.util.Optional;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;

/**
 * Knows the encoding of the buffer that this thread is saving. Left alone, the platform would save every file in the
 * content type's default; and an encoding set on the file would outlive a conversion on the disk.
 */
final class SaveWatcher implements IFileBufferListener {
    static final SaveWatcher INSTANCE = new SaveWatcher();

    private static final ThreadLocal<ITextFileBuffer> SAVING = new ThreadLocal<>();

    private SaveWatcher() {}

    static Optional<String> encodingBeingSaved() {
        return Optional.ofNullable(SAVING.get()).map(ITextFileBuffer::getEncoding);
    }

    @Override
    public void stateChanging(IFileBuffer buffer) {
        SAVING.set(buffer.isDirty() && buffer instanceof ITextFileBuffer text ? text : null);
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
        SAVING.remove();
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
        SAVING.remove();
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {
        SAVING.remove();
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        SAVING.remove();
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        // No part of a save.
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
        // No part of a save.
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        // No part of a save.
    }

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
        // No part of a save.
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {
        // No part of a save.
    }
}
