package org.railbench.ui.editor;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.model.rail.Named;

/** A command of the text editor that needs the model of the present text. */
abstract class EditorCommand extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof RailEditor editor) {
            editor.live()
                    .flatMap(live -> Snapshot.compute(live, Function.identity()))
                    .ifPresent(snapshot -> {
                        if (snapshot.analysis().model().isPresent()) {
                            run(editor, snapshot);
                        } else {
                            editor.tell("Correct the syntax errors first.");
                        }
                    });
        }
        return null;
    }

    abstract void run(RailEditor editor, Snapshot snapshot);

    static void withSubject(RailEditor editor, Snapshot snapshot, Consumer<Named> action) {
        snapshot.subjectAt(editor.caret())
                .map(Occurrences.Occurrence::target)
                .ifPresentOrElse(action, () -> editor.tell("Put the caret on a declared name first."));
    }
}
