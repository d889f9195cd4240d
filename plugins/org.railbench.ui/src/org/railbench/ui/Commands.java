package org.railbench.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.railbench.ui.exchange.CompareWizard;
import org.railbench.ui.exchange.ExportWizard;
import org.railbench.ui.exchange.LayoutWizard;
import org.railbench.ui.exchange.ProveWizard;
import org.railbench.ui.exchange.TableWizard;
import org.railbench.ui.generate.GenerateWizard;
import org.railbench.ui.generate.VerifyWizard;
import org.railbench.ui.help.Help;
import org.railbench.ui.projects.Editors;
import org.railbench.ui.projects.FolderOpener;
import org.railbench.ui.projects.ProjectsView;
import org.railbench.ui.wizards.ExampleWizard;
import org.railbench.ui.wizards.NewProjectWizard;
import org.railbench.ui.wizards.NewStationWizard;

/** Carries out the commands of the File, Station and Help menus, and makes menu items for any command. */
public final class Commands extends AbstractHandler {
    private static final String PREFIX = "org.railbench.ui.";

    /** An item for one of this bundle's commands, by the last part of its id. */
    public static IContributionItem item(IWorkbenchWindow window, String command) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                window, PREFIX + command, PREFIX + command, CommandContributionItem.STYLE_PUSH);
        return new CommandContributionItem(item);
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IWorkbenchPage page = window.getActivePage();
        Optional<IResource> subject = subject(page);
        switch (event.getCommand().getId().substring(PREFIX.length())) {
            case "newProject" -> new NewProjectWizard(page).open();
            case "newStation" -> new NewStationWizard(page, subject).open();
            case "newExample" -> new ExampleWizard(page).open();
            case "openFolder" -> openFolder(page);
            case "openBoth" ->
                subject.filter(IFile.class::isInstance).ifPresent(file -> Editors.open(page, (IFile) file));
            case "generate" -> new GenerateWizard(page, subject).open();
            case "verify" -> new VerifyWizard(page, subject).open();
            case "importLayout" -> new LayoutWizard(page, subject).open();
            case "importTable" -> new TableWizard(page, subject).open();
            case "export" -> new ExportWizard(page, subject).open();
            case "compare" -> new CompareWizard(page, subject).open();
            case "prove" -> new ProveWizard(page, subject).open();
            case "manual" -> Help.manual(window.getShell(), Help.home(), Program::launch);
            case "about" -> Help.about(window.getShell(), Help.home());
            default ->
                throw new ExecutionException(
                        "No such command: " + event.getCommand().getId());
        }
        return null;
    }

    /** What is selected among the projects while they have the focus, and otherwise the file being edited. */
    private static Optional<IResource> subject(IWorkbenchPage page) {
        Optional<IResource> selected = page.getSelection(ProjectsView.ID) instanceof IStructuredSelection selection
                ? Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                : Optional.empty();
        Optional<IResource> edited = Editors.activeFile(page).map(IResource.class::cast);
        return page.getActivePart() instanceof ProjectsView ? selected.or(() -> edited) : edited.or(() -> selected);
    }

    private static void openFolder(IWorkbenchPage page) {
        DirectoryDialog dialog = new DirectoryDialog(page.getWorkbenchWindow().getShell());
        dialog.setText("Open Folder");
        // Otherwise GTK starts among the recent files, where it takes no typed path.
        dialog.setFilterPath(System.getProperty("user.home"));
        String folder = dialog.open();
        if (folder != null) {
            FolderOpener.open(Path.of(folder), page);
        }
    }
}
