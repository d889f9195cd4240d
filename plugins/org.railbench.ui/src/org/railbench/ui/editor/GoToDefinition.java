package org.railbench.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.railbench.dsl.ide.Occurrences;

/** Selects the declaration of the name at the caret. */
public final class GoToDefinition extends EditorCommand {
    @Override
    void run(RailEditor editor, Snapshot snapshot) {
        withSubject(editor, snapshot, named -> {
            IRegion name = snapshot.inDocument(Occurrences.declaration(named));
            editor.selectAndReveal(name.getOffset(), name.getLength());
        });
    }
}
