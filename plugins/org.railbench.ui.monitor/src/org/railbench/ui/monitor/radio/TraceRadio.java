package org.railbench.ui.monitor.radio;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.railbench.ui.monitor.Background;

/** Finds the radio buses, and asks which to trace. */
public final class TraceRadio extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        Background.run(
                "Reading the radio buses",
                RadioChoices::find,
                choices -> new RadioDialog(page, choices).open(),
                why -> MessageDialog.openError(shell, RadioDialog.TITLE, why));
        return null;
    }
}
