package org.railbench.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Display;
import org.railbench.dsl.ide.Folding;
import org.railbench.dsl.ide.Span;
import org.railbench.dsl.text.SourceText;
import org.railbench.ui.document.Offsets;

/** Keeps the folding marks in step with the text. A fold that is still there keeps its state. */
final class Folds {
    private final ProjectionViewer viewer;
    private SourceText wanted;

    Folds(ProjectionViewer viewer) {
        this.viewer = viewer;
    }

    void update(SourceText source) {
        wanted = source;
        Display display = viewer.getTextWidget().getDisplay();
        IDocument document = viewer.getDocument();
        long stamp = stampOf(document);
        CompletableFuture.supplyAsync(() -> Folding.of(source))
                .thenAccept(spans -> display.asyncExec(() -> {
                    if (wanted == source && viewer.getDocument() == document && stampOf(document) == stamp) {
                        show(source, spans);
                    }
                }));
    }

    private void show(SourceText source, List<Span> spans) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Offsets offsets = new Offsets(viewer.getDocument(), source);
        Set<Position> fresh = new HashSet<>();
        for (Span span : spans) {
            // Only whole lines fold.
            IRegion lines = offsets.inDocument(Span.between(
                    source.offsetOf(source.lineOf(span.offset()), 1),
                    source.offsetOf(source.lineOf(span.end()) + 1, 1)));
            fresh.add(new Position(lines.getOffset(), lines.getLength()));
        }
        List<Annotation> stale = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!fresh.remove(model.getPosition(fold))) {
                stale.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        fresh.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!stale.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
        }
    }

    private static long stampOf(IDocument document) {
        return ((IDocumentExtension4) document).getModificationStamp();
    }
}
