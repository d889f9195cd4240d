package org.railbench.ui.editor;

import org.railbench.dsl.ide.Definition;

/** Selects the declaration of the name at the caret. */
public final class GoToDefinition extends EditorCommand {
    @Override
    void run(RailEditor editor, Snapshot snapshot) {
        Definition.at(snapshot.analysis(), snapshot.inSource(editor.caret()))
                .ifPresentOrElse(
                        definition -> new Link(editor, snapshot, definition).open(),
                        () -> editor.tell("Put the caret on a declared name first."));
    }
}
