package org.railbench.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.PlatformUI;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Fix;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.dsl.ide.Span;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.document.Offsets;

/** A document together with the analysis of its present text. */
record Snapshot(LiveDocument live, RailDocument analysis) {
    /** Analyses on the caller's thread if it has to. */
    static Snapshot of(LiveDocument live) {
        return new Snapshot(live, live.analyseNow());
    }

    /** Works something out off the UI thread, and waits for it. Empty if the user cancels. */
    static <T> Optional<T> compute(LiveDocument live, Function<Snapshot, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> result.set(work.apply(of(live))));
        } catch (InvocationTargetException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }

    int inSource(int documentOffset) {
        return offsets().inSource(documentOffset);
    }

    IRegion inDocument(Span span) {
        return offsets().inDocument(span);
    }

    Optional<Occurrences.Occurrence> subjectAt(int documentOffset) {
        return Occurrences.subjectAt(analysis, inSource(documentOffset));
    }

    /** Does nothing if the text has changed since, as the new text would throw that change away. */
    void replaceText(String text) {
        if (live.source().text().equals(analysis.source().text())) {
            live.replaceText(text);
        }
    }

    void apply(Fix fix) {
        replaceText(Edit.apply(analysis.source().text(), fix.edits()));
    }

    private Offsets offsets() {
        return new Offsets(live.document(), analysis.source());
    }
}
