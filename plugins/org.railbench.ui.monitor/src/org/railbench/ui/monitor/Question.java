package org.railbench.ui.monitor;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * Asks before something that can do harm. Enter and Escape both decline.
 *
 * @param verb the label of the button that agrees
 */
public record Question(String title, String text, String verb) {

    /** Returns at once. */
    public void ask(Runnable agreed) {
        ask(agreed, () -> {});
    }

    /** Returns at once. */
    public void ask(Runnable agreed, Runnable declined) {
        MessageDialog dialog = dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        // The answer may open another dialog, which must not take this dying one for its parent.
        dialog.getShell()
                .addListener(
                        SWT.Dispose,
                        event -> event.display.asyncExec(dialog.getReturnCode() == Window.OK ? agreed : declined));
    }

    boolean askAndWait() {
        return dialog().open() == Window.OK;
    }

    private MessageDialog dialog() {
        Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        return new MessageDialog(
                parent,
                title,
                null,
                LegacyActionTools.escapeMnemonics(text),
                MessageDialog.WARNING,
                1,
                verb,
                "Cancel") {
            {
                // However else it comes to be closed, that is no agreement.
                setReturnCode(CANCEL);
            }
        };
    }
}
