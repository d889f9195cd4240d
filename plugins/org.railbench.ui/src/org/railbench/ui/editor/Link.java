package org.railbench.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.railbench.dsl.ide.Occurrences;

/** Leads from a name to its declaration. */
record Link(RailEditor editor, IRegion name, IRegion declaration) implements IHyperlink {
    static Optional<Link> at(RailEditor editor, Snapshot snapshot, int offset) {
        return Occurrences.at(snapshot.analysis(), snapshot.inSource(offset))
                .map(name -> new Link(
                        editor,
                        snapshot.inDocument(name.span()),
                        snapshot.inDocument(Occurrences.declaration(name.target()))));
    }

    @Override
    public IRegion getHyperlinkRegion() {
        return name;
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
        editor.selectAndReveal(declaration.getOffset(), declaration.getLength());
    }
}
