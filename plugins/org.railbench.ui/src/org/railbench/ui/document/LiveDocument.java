package org.railbench.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.PlatformUI;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.ide.Difference;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Typing;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;

/**
 * An open file and its analysis. It stands on the platform's shared buffer, so every editor and view of the file has
 * the same text and the same undo history.
 */
public final class LiveDocument implements IDocumentListener {
    private static final Map<IFile, LiveDocument> OPEN = new HashMap<>();

    private record Analysis(long revision, RailDocument result) {}

    private final IFile file;
    private final IDocument document;
    private final List<Consumer<RailDocument>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong revision = new AtomicLong();
    private final AtomicReference<Analysis> latest = new AtomicReference<>();
    private final Job job;
    private final AtomicBoolean outdated = new AtomicBoolean();
    private int users;

    private LiveDocument(IFile file) {
        this.file = file;
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        try {
            buffers.connect(file.getFullPath(), LocationKind.IFILE, null);
        } catch (CoreException failure) {
            throw new IllegalStateException(file.getName() + " cannot be opened: " + failure.getMessage(), failure);
        }
        document = buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE)
                .getDocument();
        DocumentUndoManagerRegistry.connect(document);
        undoManager().connect(this);
        document.addDocumentListener(this);
        buffers.addFileBufferListener(SaveWatcher.INSTANCE);
        job = new CheckJob(file, monitor -> analyseAndTell());
    }

    /** Each call needs its own {@link #close()}. */
    public static LiveDocument connect(IFile file) {
        synchronized (OPEN) {
            LiveDocument live = OPEN.computeIfAbsent(file, LiveDocument::new);
            if (live.users++ == 0) {
                live.job.schedule();
            }
            return live;
        }
    }

    public void close() {
        synchronized (OPEN) {
            if (--users != 0) {
                return;
            }
            OPEN.remove(file);
        }
        job.cancel();
        listeners.clear();
        document.removeDocumentListener(this);
        undoManager().disconnect(this);
        DocumentUndoManagerRegistry.disconnect(document);
        SafeRunner.run(
                () -> FileBuffers.getTextFileBufferManager().disconnect(file.getFullPath(), LocationKind.IFILE, null));
        // Edits may have been thrown away, and their problems with them.
        new CheckJob(file, monitor -> ProblemMarkers.refresh(file)).schedule();
    }

    static Optional<LiveDocument> of(IFile file) {
        synchronized (OPEN) {
            return Optional.ofNullable(OPEN.get(file));
        }
    }

    /** Analyses the same text again, as a file beside it may have changed. */
    void recheck() {
        outdated.set(true);
        job.schedule();
    }

    public IFile file() {
        return file;
    }

    public IDocument document() {
        return document;
    }

    /** The one history of the text and the diagram. */
    public IDocumentUndoManager undoManager() {
        return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    }

    /** The present text with LF line ends, named by the file's real path. */
    public SourceText source() {
        IPath location = file.getLocation();
        return new SourceText(
                location == null ? file.getName() : location.toOSString(), TextFile.withLineFeeds(document.get()));
    }

    /** The newest finished analysis, which may be of an earlier text. */
    public Optional<RailDocument> latest() {
        return Optional.ofNullable(latest.get()).map(Analysis::result);
    }

    /** Whether {@link #latest()} is of the present text. */
    public boolean isCurrent() {
        Analysis analysis = latest.get();
        return analysis != null && analysis.revision() == revision.get();
    }

    /** The analysis of the present text, made on the caller's thread unless it is there already. */
    public RailDocument analyseNow() {
        return isCurrent() ? latest.get().result() : analyse();
    }

    private RailDocument analyse() {
        // Read before the text, so that an edit in between makes the result stale and not falsely current.
        long analysed = revision.get();
        Analysis fresh = new Analysis(analysed, check(source()));
        latest.updateAndGet(other -> other != null && other.revision() > analysed ? other : fresh);
        return fresh.result();
    }

    /** Bytes that could not be decoded show as U+FFFD, and the file is refused for them until they are replaced. */
    private static RailDocument check(SourceText source) {
        try {
            if (source.text().indexOf('\uFFFD') >= 0) {
                TextFile.read(Path.of(source.name()));
            }
        } catch (UnreadableTextException refused) {
            return new RailDocument(source, Optional.empty(), List.of(), List.of(refused.diagnostic()));
        } catch (IOException notOnDisk) {
            return RailLanguage.standalone().checkUnsaved(source);
        }
        return RailLanguage.standalone().checkUnsaved(source);
    }

    /** Listeners are called on the UI thread, with an analysis of the present text. */
    public void addListener(Consumer<RailDocument> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<RailDocument> listener) {
        listeners.remove(listener);
    }

    /** Turns the text into this one by the smallest edits, in the document's own line ends, as one step of undo. */
    public void replaceText(String newTextWithLf) {
        SourceText source = source();
        List<Edit> edits = Difference.between(source.text(), newTextWithLf);
        Offsets offsets = new Offsets(document, source);
        String lineEnd = TextUtilities.getDefaultLineDelimiter(document);
        undoManager().beginCompoundChange();
        try {
            for (int index = edits.size() - 1; index >= 0; index--) {
                IRegion region = offsets.inDocument(edits.get(index).span());
                document.replace(
                        region.getOffset(),
                        region.getLength(),
                        edits.get(index).text().replace("\n", lineEnd));
            }
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            undoManager().endCompoundChange();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        revision.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        revision.incrementAndGet();
        job.cancel();
        job.schedule(Typing.PAUSE_MILLIS);
    }

    private void analyseAndTell() throws CoreException {
        RailDocument result = outdated.getAndSet(false) ? analyse() : analyseNow();
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::tell);
        }
        ProblemMarkers.replace(
                file, result.diagnostics(), document, () -> isCurrent() && of(file).orElse(null) == this);
    }

    /** After a further edit there is nothing to tell yet: another analysis is on its way. */
    private void tell() {
        if (isCurrent()) {
            RailDocument result = latest.get().result();
            listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(result)));
        }
    }
}
