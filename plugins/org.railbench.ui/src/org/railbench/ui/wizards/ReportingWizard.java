package org.railbench.ui.wizards;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.signing.SigningException;
import org.railbench.ui.projects.FolderOpener;

/** A wizard that ends on a page which tells what was done. After a failure the user can go back and try again. */
public abstract class ReportingWizard extends RailWizard {
    /** Work that writes its report as it goes, and returns its verdict in one sentence. */
    public interface Task {
        String run(PrintWriter report, IProgressMonitor monitor)
                throws IOException, SigningException, CoreException, Refusal;
    }

    private final ReportPage reportPage = new ReportPage();
    private final String failed;
    private volatile Optional<Path> made = Optional.empty();

    /** @param failed the verdict if the work fails */
    protected ReportingWizard(IWorkbenchPage page, String title, String verb, String failed) {
        super(page, title, verb);
        this.failed = failed;
    }

    /** Reads the pages, on the UI thread. */
    protected abstract Task task();

    /**
     * Called on the UI thread after the task, however it ended.
     *
     * @throws Refusal if what the task reported cannot be finished after all
     */
    protected abstract void afterwards() throws Refusal;

    /** The task, once every open file is saved: what it works on must be what is on the screen. */
    protected final Task afterSaving(Task task) {
        if (workbenchPage().saveAllEditors(false) && workbenchPage().getDirtyEditors().length == 0) {
            return task;
        }
        return (report, monitor) -> {
            throw new Refusal("An open file could not be saved.");
        };
    }

    /** An editor that opened at once would take the keyboard from the report. Any thread may call this. */
    protected final void openOnClosing(Path file) {
        made = Optional.of(file);
    }

    @Override
    public final void dispose() {
        super.dispose();
        made.ifPresent(file -> FolderOpener.open(file, workbenchPage()));
    }

    protected static void checkCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    /** A line for each finding in a .rail file. */
    public static void list(List<Diagnostic> diagnostics, PrintWriter report) {
        for (Diagnostic diagnostic : diagnostics) {
            report.println("%s in %s, line %d: %s"
                    .formatted(
                            diagnostic.isError() ? "Error" : "Warning",
                            new File(diagnostic.location().file()).getName(),
                            diagnostic.location().line(),
                            diagnostic.message()));
        }
    }

    @Override
    public final void addPages() {
        addPage(reportPage);
    }

    @Override
    public final IWizardPage getNextPage(IWizardPage page) {
        IWizardPage next = super.getNextPage(page);
        return next == reportPage ? null : next;
    }

    @Override
    protected final boolean isDone() {
        return getContainer().getCurrentPage() == reportPage;
    }

    @Override
    public final boolean canFinish() {
        return isDone() || super.canFinish();
    }

    @Override
    public final boolean performFinish() {
        if (isDone()) {
            return true;
        }
        Task task = task();
        StringWriter report = new StringWriter();
        StringBuffer verdict = new StringBuffer();
        Optional<String> failure = attempt(monitor -> verdict.append(task.run(new PrintWriter(report), monitor)));
        try {
            afterwards();
        } catch (Refusal refused) {
            report.getBuffer().setLength(0);
            failure = Optional.of(refused.getMessage());
        }
        failure.ifPresentOrElse(
                why -> reportPage.show(failed, IMessageProvider.ERROR, why + "\n\n" + report),
                () -> reportPage.show(verdict.toString(), IMessageProvider.INFORMATION, report.toString()));
        getContainer().showPage(reportPage);
        return false;
    }

    private static final class ReportPage extends WizardPage {
        private Text text;

        ReportPage() {
            super("Result", "Result", null);
        }

        @Override
        public void createControl(Composite parent) {
            Composite frame = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(frame);
            text = new Text(frame, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().grab(true, true).hint(760, 300).applyTo(text);
            setControl(frame);
        }

        void show(String verdict, int kind, String report) {
            setMessage(verdict, kind);
            text.setText(report.strip());
        }
    }
}
