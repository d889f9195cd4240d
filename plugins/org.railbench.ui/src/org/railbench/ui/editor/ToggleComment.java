package org.railbench.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** Turns the selected lines into comments or, if they all are, back. */
public final class ToggleComment extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof RailEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                && editor.validateEditorInputState()) {
            boolean commented = editor.viewer()
                    .getDocument()
                    .get()
                    .lines()
                    .skip(selection.getStartLine())
                    .limit(selection.getEndLine() - selection.getStartLine() + 1L)
                    .allMatch(line -> line.stripLeading().startsWith("//"));
            editor.viewer()
                    .getTextOperationTarget()
                    .doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
        }
        return null;
    }
}
