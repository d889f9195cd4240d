package org.railbench.ui.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.railbench.signing.SigningException;
import org.railbench.signing.internal.FileProblems;
import org.railbench.ui.Icons;
import org.railbench.ui.projects.FolderOpener;

/** A wizard whose work runs off the UI thread, with progress and cancel, and whose failures are sentences. */
public abstract class RailWizard extends Wizard {
    /** Work that must not touch a widget. */
    protected interface Work {
        void run(IProgressMonitor monitor) throws IOException, SigningException, CoreException, Refusal;
    }

    private final IWorkbenchPage page;
    private final String verb;

    /** @param verb the label of the button that does the work */
    protected RailWizard(IWorkbenchPage page, String title, String verb) {
        this.page = page;
        this.verb = verb;
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        setDefaultPageImageDescriptor(Icons.of("banner"));
        setDialogSettings(PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RailWizard.class))
                .getDialogSettings());
    }

    /** Shows the wizard, and returns at once. */
    public final void open() {
        WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), this) {
            @Override
            public void updateButtons() {
                super.updateButtons();
                getButton(IDialogConstants.FINISH_ID).setText(isDone() ? "Close" : verb);
                // There is nothing left that it could take back.
                getButton(IDialogConstants.CANCEL_ID).setEnabled(!isDone());
            }
        };
        dialog.setHelpAvailable(false);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    /** Whether all that is left is to close the wizard. */
    protected boolean isDone() {
        return false;
    }

    protected final IWorkbenchPage workbenchPage() {
        return page;
    }

    /** What was entered the last time. */
    public final String remembered(String key, Object otherwise) {
        return Objects.requireNonNullElse(getDialogSettings().get(key), otherwise.toString());
    }

    /** Returns why the work was not done, or nothing if it was. */
    protected final Optional<String> attempt(Work work) {
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    work.run(monitor);
                } catch (IOException | SigningException | CoreException | Refusal failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return Optional.empty();
        } catch (InterruptedException cancelled) {
            return Optional.of("Cancelled.");
        } catch (InvocationTargetException failure) {
            return Optional.of(describe(failure.getCause()));
        }
    }

    /** Does the work and opens the file or folder that it makes, or else shows on the page why not. */
    protected final boolean createAndOpen(Path path, WizardPage form, Work work) {
        Optional<String> failure = attempt(work);
        failure.ifPresentOrElse(form::setErrorMessage, () -> FolderOpener.open(path, page));
        return failure.isEmpty();
    }

    private static String describe(Throwable failure) {
        if (failure instanceof IOException onFile) {
            return FileProblems.describe(onFile);
        }
        if (failure instanceof RuntimeException || failure instanceof Error) {
            ILog.get().error("A wizard failed", failure);
            return "Internal error, so nothing is confirmed: " + failure;
        }
        return failure.getMessage();
    }
}
