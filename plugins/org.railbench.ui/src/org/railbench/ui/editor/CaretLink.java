package org.railbench.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.Selections;

/** Follows the caret: marks the uses of the name at it, and shares the selection with the diagram and the tables. */
final class CaretLink {
    private static final String OCCURRENCE = "org.railbench.ui.occurrence";

    private final RailEditor editor;
    private final BiConsumer<Object, List<ElementSelection>> revealer = this::reveal;
    private Annotation[] marks = {};
    private ITextSelection revealed;

    CaretLink(RailEditor editor) {
        this.editor = editor;
        ((IPostSelectionProvider) editor.getSelectionProvider()).addPostSelectionChangedListener(event -> {
            markOccurrences();
            publish();
        });
        Selections.addListener(revealer);
    }

    void dispose() {
        Selections.removeListener(revealer);
    }

    void markOccurrences() {
        if (editor.viewer() == null
                || !(editor.viewer().getAnnotationModel() instanceof IAnnotationModelExtension model)) {
            return;
        }
        Map<Annotation, Position> fresh = new HashMap<>();
        editor.current()
                .ifPresent(snapshot -> Occurrences.at(snapshot.analysis(), snapshot.inSource(editor.caret())).stream()
                        .flatMap(name -> Occurrences.allOf(name.target()).stream())
                        .map(snapshot::inDocument)
                        .forEach(region -> fresh.put(
                                new Annotation(OCCURRENCE, false, null),
                                new Position(region.getOffset(), region.getLength()))));
        model.replaceAnnotations(marks, fresh);
        marks = fresh.keySet().toArray(Annotation[]::new);
    }

    /** An edit in the diagram moves the caret too, and what is revealed must not come back as a new selection. */
    private void publish() {
        IWorkbenchPart active = editor.getSite().getPage().getActivePart();
        boolean movedByUser = active == editor || active instanceof ContentOutline;
        if (editor.viewer() != null
                && movedByUser
                && !editor.getSelectionProvider().getSelection().equals(revealed)) {
            revealed = null;
            editor.current()
                    .ifPresent(snapshot -> Selections.publish(
                            editor, selectionIn(snapshot).stream().toList()));
        }
    }

    private Optional<ElementSelection> selectionIn(Snapshot snapshot) {
        return ElementSelection.at(snapshot.live().file(), snapshot.analysis(), snapshot.inSource(editor.caret()));
    }

    private void reveal(Object source, List<ElementSelection> selection) {
        if (source == editor) {
            return;
        }
        editor.current()
                .ifPresent(snapshot -> selection.stream()
                        .filter(element -> element.file().equals(snapshot.live().file()))
                        .flatMap(element -> element.in(snapshot.analysis()).stream())
                        .findFirst()
                        .map(named -> snapshot.inDocument(Occurrences.declaration(named)))
                        .ifPresent(name -> {
                            editor.selectAndReveal(name.getOffset(), name.getLength());
                            revealed = (ITextSelection)
                                    editor.getSelectionProvider().getSelection();
                        }));
    }
}
