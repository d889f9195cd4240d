package org.railbench.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.railbench.dsl.ide.Definition;
import org.railbench.dsl.ide.Occurrences;

/** Leads from a name to its declaration, which for a scenario may be in a file beside it. */
record Link(RailEditor editor, Snapshot snapshot, Definition definition) implements IHyperlink {
    static Optional<Link> at(RailEditor editor, Snapshot snapshot, int offset) {
        int caret = snapshot.inSource(offset);
        // The word "route" stands for its row, but is no name.
        return Definition.at(snapshot.analysis(), caret)
                .filter(found -> found.holder() != snapshot.analysis()
                        || Occurrences.at(snapshot.analysis(), caret).isPresent())
                .map(found -> new Link(editor, snapshot, found));
    }

    @Override
    public IRegion getHyperlinkRegion() {
        return snapshot.inDocument(definition.use());
    }

    @Override
    public String getTypeLabel() {
        return null;
    }

    @Override
    public String getHyperlinkText() {
        return "Go to Definition";
    }

    @Override
    public void open() {
        if (definition.holder() == snapshot.analysis()) {
            reveal(editor, snapshot);
        } else {
            SafeRunner.run(this::openBeside);
        }
    }

    private void openBeside() throws PartInitException {
        String name = IPath.fromOSString(definition.holder().source().name()).lastSegment();
        IFile file = snapshot.live().file().getParent().getFile(IPath.fromOSString(name));
        if (IDE.openEditor(editor.getSite().getPage(), file, RailEditor.ID) instanceof RailEditor other) {
            other.live()
                    .flatMap(live -> Snapshot.compute(live, Function.identity()))
                    .ifPresent(present -> reveal(other, present));
        }
    }

    private void reveal(RailEditor holder, Snapshot present) {
        definition
                .declarationIn(present.analysis())
                .map(present::inDocument)
                .ifPresent(name -> holder.selectAndReveal(name.getOffset(), name.getLength()));
    }
}
